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

function told_of_attributes(ReflectionFunctionAbstract|ReflectionParameter $owner)
{
    return array_map(fn($one) => [
        'name' => $one->getName(),
        'arguments' => $one->getArguments(),
        'target' => $one->getTarget(),
        'instance' => class_exists($one->getName()) ? (array) $one->newInstance() : null,
    ], $owner->getAttributes());
}

function told_of_parameter(ReflectionParameter $parameter)
{
    return [
        'shown' => shown($parameter),
        'position' => $parameter->getPosition(),
        'allows null' => $parameter->allowsNull(),
        'attributes' => told_of_attributes($parameter),
        'marks' => count($parameter->getAttributes('Shop\Marked', ReflectionAttribute::IS_INSTANCEOF)),
        'default' => $parameter->isDefaultValueAvailable() ? [
            'value' => var_export($parameter->getDefaultValue(), true),
            'constant' => $parameter->isDefaultValueConstant() ? $parameter->getDefaultValueConstantName() : null,
        ] : null,
    ];
}

function told(ReflectionFunctionAbstract $function)
{
    return [
        'parameters' => array_map('told_of_parameter', $function->getParameters()),
        'required count' => $function->getNumberOfRequiredParameters(),
        'variadic flag' => $function->isVariadic(),
        'attributes' => told_of_attributes($function),
        'doc comment' => $function->getDocComment(),
        'return type' => (string) $function->getReturnType(),
        'tentative return type' => (string) $function->getTentativeReturnType(),
        'generator flag' => $function->isGenerator(),
        'deprecation' => $function->isDeprecated(),
        'object' => $function->getClosureThis(),
        'scope' => $function->getClosureScopeClass()?->name,
        'called class' => $function->getClosureCalledClass()?->name,
    ];
}

function tells_the_same($subject, ReflectionFunctionAbstract $function, array $expected)
{
    foreach (told($function) as $fact => $answer) {
        $GLOBALS['case'] = "$subject has the $fact of the plain function";
        same($answer, $expected[$fact]);
    }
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
    'pipe' => 'pipe',
    'compose' => 'compose',
    'curry' => 'curry',
    'partial' => 'partial',
    'partial_left' => 'partial_left',
    'partial_right' => 'partial_right',
    'once' => 'Curry\once',
    'memoize' => 'Curry\memoize',
    'a nest' => fn($f) => curry(pipe(partial($f))),
    'a clone' => fn($f) => clone pipe($f),
    '__invoke(...)' => fn($f) => pipe($f)->__invoke(...),
];
// This one requires an argument, so it is the same only for a target that does.
$requiring = ['uncurry' => fn($f) => uncurry(pipe($f), 1)];
foreach ($targets as $name => $plain) {
    $expected = told(new ReflectionFunction($plain));
    foreach ($wrappers + ($expected['required count'] ? $requiring : []) as $wrapper => $wrap) {
        $subject = "$wrapper of the target '$name'";
        $reflection = new ReflectionFunction($wrapped = $wrap($plain));
        tells_the_same($subject, $reflection, $expected);

        $case = "$subject is an anonymous closure, and static only if the target is";
        same($reflection->name, '{closure}');
        same($reflection->isAnonymous(), true);
        same($reflection->isStatic(), $name === 'static');

        foreach ($reflection->getParameters() as $position => $parameter) {
            $case = "parameter $position of $subject is found by position and by name";
            same((string) new ReflectionParameter($wrapped, $position), "$parameter");
            same((string) new ReflectionParameter($wrapped, $parameter->name), "$parameter");
            $declaring = $parameter->getDeclaringFunction();
            tells_the_same("what declares parameter $position of $subject", $declaring, $expected);
        }
    }
    tells_the_same("__invoke() of a pipe of '$name'", new ReflectionMethod(pipe($plain), '__invoke'), $expected);
}

$case = 'parameters that have moved keep what is theirs';
$ring = told(new ReflectionFunction($targets['method']))['parameters'];
$withoutPosition = fn($parameters) => array_map(fn($one) => array_diff_key($one, ['position' => 0]), $parameters);
$moved = told(new ReflectionFunction(partial(Curry\flip($targets['method']), ['log' => 1, 'ttl' => 2])))['parameters'];
same($withoutPosition($moved), $withoutPosition([$ring[1], $ring[0], $ring[3], ...array_slice($ring, 5)]));

$case = 'a position beyond the parameters is refused as for the plain function';
throws(
    fn() => new ReflectionParameter(curry('strlen'), 1),
    ReflectionException::class,
    caught(fn() => new ReflectionParameter('strlen', 1))->getMessage(),
);

$case = 'the file and the lines say where the function was made';
$line = __LINE__ + 1;
$defined = new ReflectionFunction(curry('str_repeat')('a'));
same($defined->getFileName(), __FILE__ . "($line) : curried function");
same($defined->getStartLine(), $line);
same($defined->getEndLine(), $line);
done();
?>
--EXPECT--
ok
