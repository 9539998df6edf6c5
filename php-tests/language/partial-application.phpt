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

class Named
{
    public function __construct(public $name)
    {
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
        return [$error::class, str_contains(print_r($error->getTrace()[0]['args'] ?? [], true) . $error->getTraceAsString(), 'hunter2')];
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
    'return $f(1, 2, ?)(3);', 'return $f(1, 2, ?)(c: 3);', 'return $f(c: 3, ...)(1, 2);', 'return $f(?, 2, ?)(1, 3);', 'return $f(1, ...)(2, 3, 4);',
    'return $f(b: ?, a: ?, c: 3)(2, 1);', 'return $f("x", ?, 3)(2);', 'return $f(1, 2, 3, ?)(4);', 'return $f(nope: 1, ...)(1, 2);',
    'return signature($f(?, 2, ...));', 'return (string) (new ReflectionFunction($f(?, ?, ?)))->getReturnType();',
    '$list = []; $f(?, 1, 0)($list); return $list;', '$list = []; $f($list, ?, 0)(1); return $list;',
    'return $f(1, ?, 0)(str_rot13("uhagre2"));', '$a = [1]; return 3 |> $f($a, 2, ?);', '$a = [1]; return array_map($f($a, ?, 3), [2]);',
    'return $f(strlen("a"), $f ? abs(...)(2) : 0, ?)(3);',
];
foreach ($plain as $name => $target) {
    foreach ($uses as $code) {
        $case = "$name: $code";
        foreach ([curry($target), pipe($target), partial(Curry\once($target))] as $f) {
            same($outcome($code, $f), $outcome($code, $target));
        }
    }
}
unset($case);

$results = eval(<<<'PHP'
    [$ann, $bob, $three] = [new Named('ann'), new Named('bob'), $plain['three']];
    $kept = curry($three, 1)(?, 3);
    gc_collect_cycles();
    return [
        [$kept(2), [1, 2, 3]],
        [curry($three, __(), ?)(2)(1, 3), [1, 2, 3]],
        [curry($three, ?, __(), 3)(1)(2), [1, 2, 3]],
        [curry($ann->reader()(?, 1))->bindTo($bob)(0), $ann->reader()(?, 1)->bindTo($bob)(0)],
        [curry($ann->reader())(?, 1)->bindTo($bob)(0), 'bob01'],
        [Closure::bind(Closure::bind(pipe($ann->reader())(?, 1), $bob), new Named('cy'))(0), 'cy01'],
        [warned(fn() => curry($ann->reader()(?, 1))->bindTo(null)(0)), ['ann01']],
        [warned(fn() => curry((static fn($a, $b) => $a)(?, 1))->bindTo($bob)(0)), [0]],
        [warned(fn() => curry(str_repeat(?, 2))->bindTo($bob, $bob)('a')), ['aa']],
        [(new ReflectionParameter(curry($three, 1), 0))->name, 'b'],
        [count(warned(function () { pipe(#[NoDiscard] fn($a) => $a)(?)(1); })), 2],
    ];
    PHP);
foreach ($results as $case => [$result, $expected]) {
    same($result, $expected);
}

// Where PHP could not write the same closure, the error names the way that works.
$refused = ['curry("array_keys")([], ...)', 'curry("abs")->__invoke(?)', 'curry(fn(...$all) => 0, this: __())(?)'];
foreach ($refused as $case) {
    throws(fn() => eval("$case;"), Error::class, 'Cannot call this CurriedFunction with ? or ...*__()*');
}
$case = 'memory';
$apply = eval('return fn($f) => $f(?);');
same(growth(fn($i) => $apply(curry('str_repeat', "$i"))(1), scaled(20000)), 0);
$case = 'cycle';
$probe = new Probe();
$probe->held = $apply(curry('max', $probe));
unset($probe);
gc_collect_cycles();
same(Probe::$alive, 0);
$case = 'most signatures';
$refusals = array_filter(range(1, 1100), fn($i) => caught(fn() => $apply(curry(fn(...$all) => 0, ...["n$i" => __()]))));
same(count($refusals) > 76 && count($refusals) < 200, true);
done();
?>
--EXPECT--
ok
