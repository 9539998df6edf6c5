--TEST--
PHP's f(?) gives on a CurriedFunction what it gives on a plain closure
--SKIPIF--
<?php

PHP_VERSION_ID >= 80600 or print 'skip needs PHP 8.6';
?>
--INI--
zend.exception_ignore_args=0
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';

const LIMIT = 9;

final class Named
{
    public function __construct(public $name)
    {
    }

    public function relative()
    {
        return fn(self $a, $b = self::class, $c = 1) => [$a->name, $b, $c];
    }

    public function __invoke()
    {
        return 'the lender was invoked';
    }

    public function reader()
    {
        return fn($a, $b) => $this->name . $a . $b;
    }
}

$outcome = function ($code, $f) {
    // Kept, for the fault in php-faults/partial-application-of-freed-code.inc.
    static $compiled = [];
    try {
        return ($compiled[$code] ??= eval("return function (\$f) { $code };"))($f);
    } catch (Throwable $error) {
        $trace = print_r($error->getTrace()[0]['args'] ?? [], true) . $error->getTraceAsString();
        return [$error::class, str_contains($trace, 'hunter2')];
    }
};
$plain = [
    'three' => fn($a, $b, $c) => func_get_args(),
    'typed' => fn(int $a, string|Countable $b = 'b', $c = [LIMIT]): array => [$a, $b, $c],
    'variadic' => fn($a, $b = 0, ...$rest) => [$a, $b, $rest],
    'reference' => function (array &$a, $b, $c = 0) {
        return $a[] = $b;
    },
    'secret' => fn($a, #[SensitiveParameter] $b, $c = 0) => throw new Exception(),
    'built-in' => explode(...),
];
$uses = [
    'return $f(1, 2, ?)(3);',
    'return $f(1, 2, ?)(c: 3);',
    'return $f(c: 3, ...)(1, 2);',
    'return $f(?, 2, ?)(1, 3);',
    'return $f(1, ...)(2, 3, 4);',
    'return $f(b: ?, a: ?, c: 3)(2, 1);',
    'return $f("x", ?, 3)(2);',
    'return $f(1, 2, 3, ?)(4);',
    'return $f(nope: 1, ...)(1, 2);',
    'return signature($f(?, 2, ...));',
    'return (string) (new ReflectionFunction($f(?, ?, ?)))->getReturnType();',
    '$list = []; $f(?, 1, 0)($list); return $list;',
    '$list = []; $f($list, ?, 0)(1); return $list;',
    'return $f(1, ?, 0)(str_rot13("uhagre2"));',
    '$a = [1]; return 3 |> $f($a, 2, ?);',
    '$a = [1]; return array_map($f($a, ?, 3), [2]);',
    'return $f(strlen("a"), $f ? abs(...)(2) : 0, ?)(3);',
];
// The reference is always $f(?), for the fault in php-faults/partial-application-of-invoke.inc.
$calls = [
    '$f(', '$f->__invoke(', '[$f, "__invoke"](', '$f->{"__" . strtolower("INVOKE")}(', '$f->__invoke(...)(',
    '[$f, "__invoke"](...)(', '$f->__invoke(...)->__invoke(', '[$f->__invoke(...), "__invoke"](',
];
foreach ($plain as $name => $target) {
    foreach ($uses as $code) {
        foreach ($calls as $call) {
            $wrapped = ['curry' => curry($target), 'pipe' => pipe($target), 'partial' => partial(Curry\once($target))];
            foreach ($wrapped as $kind => $f) {
                $spelled = str_replace('$f(', $call, $code);
                $case = "a $kind of the target '$name' acts as the target does in: $spelled";
                same($outcome($spelled, $f), $outcome($code, $target));
            }
        }
    }
}

eval(<<<'PHP'
    [$ann, $bob, $three] = [new Named('ann'), new Named('bob'), $plain['three']];

    $case = 'f(?) keeps its function alive';
    $kept = curry($three, 1)(?, 3);
    gc_collect_cycles();
    same($kept(2), [1, 2, 3]);

    $case = '? and __() mix in the arguments of curry()';
    same(curry($three, __(), ?)(2)(1, 3), [1, 2, 3]);
    same(curry($three, ?, __(), 3)(1)(2), [1, 2, 3]);

    $case = 'a curry of an f(?) is rebound as the f(?) is';
    same(curry($ann->reader()(?, 1))->bindTo($bob)(0), $ann->reader()(?, 1)->bindTo($bob)(0));

    $case = 'an f(?) of a curry or a pipe can be rebound, and rebound again';
    same(curry($ann->reader())(?, 1)->bindTo($bob)(0), 'bob01');
    same(Closure::bind(Closure::bind(pipe($ann->reader())(?, 1), $bob), new Named('cy'))(0), 'cy01');

    $case = 'a curry of an f(?) that cannot be rebound stays as it is, with no warning';
    same(warned(fn() => curry($ann->reader()(?, 1))->bindTo(null)(0)), ['ann01']);
    same(warned(fn() => curry((static fn($a, $b) => $a)(?, 1))->bindTo($bob)(0)), [0]);
    same(warned(fn() => curry(str_repeat(?, 2))->bindTo($bob, $bob)('a')), ['aa']);

    $case = '__invoke(?) reads self in a type as the closure does';
    same(pipe($ann->relative())->__invoke(?, 2)($bob), ['bob', 2, 1]);

    $case = '__invoke(?) throws where it needs a default that depends on the class, as on a plain closure';
    throws(fn() => pipe($ann->relative())->__invoke(?, ...)($bob), Error::class, '*NOT_KNOWN_THROUGH_INVOKE*');
    throws(fn() => pipe($ann->relative())->__invoke(?, c: 9)($bob), Error::class, '*NOT_KNOWN_THROUGH_INVOKE*');

    $case = 'ReflectionParameter still sees what remains';
    same((new ReflectionParameter(curry($three, 1), 0))->name, 'b');

    $case = 'f(?) keeps the warning of #[NoDiscard]';
    same(count(warned(function () { pipe(#[NoDiscard] fn($a) => $a)(?)(1); })), 2);
    PHP);

$programs = [
    'assert($f(?)(1) < 0);',
    'assert(assertion: $f(?)(1) < 0);',
    'assert($f(...)->__invoke(?)(1) < 0);',
    'use function assert as ok; ok($f(?)(1) < 0);',
    'use function var_dump as assert; assert($f(?)(1));',
    '"\\\\assert"($f(?)(1) < 0);',
    '$nothing = null; $nothing?->f->__invoke(?);',
    '$pair = [function_exists("pipe") ? pipe($f) : $f(...), "__invoke"]; $pair->{$pair[1]}(?);',
];
foreach ($programs as $code) {
    $case = "the code reads as it does without the extension: $code";
    $script = "<?php namespace App; \$f = 'abs'; set_exception_handler(fn(\$e) => print \$e->getMessage()); $code";
    same(run_php($script, ['zend.assertions' => 1]), run_php($script, ['zend.assertions' => 1, 'extension' => []]));
}

$refused = ['curry("array_keys")([], ...)', 'curry(fn(...$all) => 0, this: __())(?)'];
foreach ($refused as $code) {
    $case = "where PHP could not write the same closure, the error names the way that works: $code";
    throws(fn() => eval("$code;"), Error::class, 'Cannot call this CurriedFunction with ? or ...*__()*');
}

$case = 'f(?) leaves no memory in use';
$apply = eval('return fn($f) => $f(?);');
same(growth(fn($i) => $apply(curry('str_repeat', "$i"))(1), scaled(20000)), 0);

$case = 'a cycle through an f(?) is collected';
$probe = new Probe();
$probe->held = $apply(curry('max', $probe));
unset($probe);
gc_collect_cycles();
same(Probe::$alive, 0);

$case = 'f(?) takes about a thousand different signatures, and refuses more';
$isRefused = fn($i) => caught(fn() => $apply(curry(fn(...$all) => 0, ...["n$i" => __()])));
$refusals = array_filter(range(1, 1100), $isRefused);
same(count($refusals) > 76, true);
same(count($refusals) < 200, true);
done();
?>
--EXPECT--
ok
