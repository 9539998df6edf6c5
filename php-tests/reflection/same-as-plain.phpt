--TEST--
Reflection tells the same of a wrapped function as of the plain one
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

eval(<<<'PHP'
    namespace Shop;

    const TTL = 60;

    #[\Attribute(\Attribute::TARGET_METHOD | \Attribute::TARGET_PARAMETER)]
    class Marked
    {
        public function __construct(public $value = null) {}
    }

    enum Size { case Small; }

    class Base { const INHERITED = 'inherited'; }

    class Till extends Base
    {
        private const OWN = 'own';

        /** Rings up. */
        #[Marked(self::OWN)]
        public function ring(
            #[Marked(value: TTL)] self $till,
            parent|\Countable|null $other,
            &$log = null,
            #[Marked(1), \SensitiveParameter] $flags = JSON_PRETTY_PRINT | JSON_HEX_TAG,
            $ttl = TTL,
            $size = PHP_INT_SIZE,
            $own = [self::OWN => parent::INHERITED, __CLASS__ => Size::Small],
            $clock = new Marked(self::OWN),
            #[Marked] (\Countable&\Traversable)|int ...$rest,
        ): static {
            return $this;
        }

        public static function closures()
        {
            return [
                'static' => /** Static. */ #[Absent(self::OWN)] static fn(?self $a = null, $b = self::OWN): ?int => 1,
                'bound' => (new static())->generator(),
            ];
        }

        public function generator()
        {
            return function ($class = __CLASS__): \Generator { yield 1; };
        }
    }

    class Kiosk extends Till {}
    PHP);

function told(ReflectionFunctionAbstract $function)
{
    $attributes = fn($of) => array_map(
        fn($one) => [$one->getName(), $one->getArguments(), $one->getTarget(), class_exists($one->getName()) ? (array) $one->newInstance() : null],
        $of->getAttributes(),
    );
    $parameters = array_map(fn($p) => [
        shown($p), $p->getPosition(), $p->allowsNull(), $attributes($p), count($p->getAttributes('Shop\Marked', ReflectionAttribute::IS_INSTANCEOF)),
        $p->isDefaultValueAvailable() ? [var_export($p->getDefaultValue(), true), $p->isDefaultValueConstant() ? $p->getDefaultValueConstantName() : null] : null,
    ], $function->getParameters());
    return [
        $parameters, $function->getNumberOfRequiredParameters(), $function->isVariadic(), $attributes($function), $function->getDocComment(),
        (string) $function->getReturnType(), (string) $function->getTentativeReturnType(), $function->isGenerator(), $function->isDeprecated(),
        $function->getClosureThis(), $function->getClosureScopeClass()?->name, $function->getClosureCalledClass()?->name,
    ];
}

$targets = Shop\Kiosk::closures() + [
    'method' => (new Shop\Kiosk())->ring(...),
    'built-in' => htmlspecialchars(...),
    'built-in with references' => sscanf(...),
    'built-in without a default' => array_keys(...),
    'built-in with a secret' => password_hash(...),
    'built-in method' => (new ArrayObject())->offsetSet(...),
    'deprecated' => utf8_encode(...),
];
$wrappers = [
    'pipe', 'compose', 'curry', 'partial', 'partial_left', 'partial_right', 'Curry\once', 'Curry\memoize',
    fn($f) => curry(pipe(partial($f))), fn($f) => clone pipe($f), fn($f) => pipe($f)->__invoke(...), fn($f) => uncurry(pipe($f), 1),
];
foreach ($targets as $name => $plain) {
    $expected = told(new ReflectionFunction($plain));
    foreach (array_slice($wrappers, 0, $expected[1] ? null : -1) as $index => $wrap) {
        $case = "$name, wrapper $index";
        $reflection = new ReflectionFunction($wrapped = $wrap($plain));
        same(told($reflection), $expected);
        same([$reflection->name, $reflection->isAnonymous(), $reflection->isStatic()], ['{closure}', true, $name === 'static']);
        foreach ($reflection->getParameters() as $position => $parameter) {
            same([(string) new ReflectionParameter($wrapped, $position), (string) new ReflectionParameter($wrapped, $parameter->name)], ["$parameter", "$parameter"]);
            same(told($parameter->getDeclaringFunction()), $expected);
        }
    }
    $case = $name;
    same(told(new ReflectionMethod(pipe($plain), '__invoke')), $expected);
}

// The parameters that remain keep what is theirs.
$case = 'moved';
$ring = told(new ReflectionFunction($targets['method']))[0];
$withoutPosition = fn($parameters) => array_map(fn($one) => [$one[0], ...array_slice($one, 2)], $parameters);
$moved = told(new ReflectionFunction(partial(Curry\flip($targets['method']), ['log' => 1, 'ttl' => 2])))[0];
same($withoutPosition($moved), $withoutPosition([$ring[1], $ring[0], $ring[3], ...array_slice($ring, 5)]));
throws(fn() => new ReflectionParameter(curry('strlen'), 1), ReflectionException::class, caught(fn() => new ReflectionParameter('strlen', 1))->getMessage());

$case = 'place';
$defined = new ReflectionFunction(curry('str_repeat')('a'));
same([$defined->getFileName(), $defined->getStartLine(), $defined->getEndLine()], [__FILE__ . '(' . (__LINE__ - 1) . ') : curried function', __LINE__ - 1, __LINE__ - 1]);
done();
?>
--EXPECT--
ok
