--TEST--
Names behave the same whether or not a function can still take a reference
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$frozen = new class {
    public function __construct(public readonly int $number = 3)
    {
    }
};
$targets = [
    'an optional reference' => fn($a, $b, &$out = null) => $out = [$a, $b],
    'variadic references' => fn($a, $b, &...$out) => $out['out'] = [$a, $b],
];
foreach ($targets as $takes => $target) {
    $functions = [
        'a curry' => curry($target),
        'a curried pipe' => curry(pipe($target)),
        'a flipped curry_right' => curry_right(Curry\flip($target)),
    ];
    foreach ($functions as $name => $f) {
        $case = "$name with $takes only reads what is named for a value";
        $list = [];
        same(warned(fn() => $f(b: $frozen->number, a: $list['absent'])), [[null, 3], 'Undefined array key "absent"']);

        $case = "$name with $takes keeps a named reference through its steps";
        same($f(out: $result)(b: 2)(a: 1), [1, 2]);
        same($result, [1, 2]);

        $case = "$name with $takes refuses a name twice";
        throws(fn() => $f(a: 1)(a: 2), Error::class, 'Named parameter $a overwrites previous argument');
        unset($result);
    }
}

// Only a name whose mode differs from the rest is placed by the VM, which takes a placeholder for an argument.
$case = 'the name of a value fills a hole of the same call';
$target = $targets['an optional reference'];
same(curry($target)(__(), a: 1)(2), [1, 2]);

$case = 'the name of a reference cannot fill a hole of the same call';
throws(
    fn() => curry($target, 1, 2)(__(), out: $result),
    Error::class,
    'Named parameter $out overwrites previous argument',
);

$call = fn($f, $fails) => $f(y: $cell, z: $fails ? throw new Exception() : 0);
for ($round = 0; $round < 3; $round++) {
    $case = "the call site remembers nothing from a call that was never made, in round $round";
    caught(fn() => $call(curry(fn($x, &$y, $z) => 0), true));
    same($call(curry(fn(&$y, $x, $z) => [$x, $y, $z]), false)('x'), ['x', null, 0]);
}

$case = 'a name is a reference for the branch of combine() that takes one';
$branches = combine(fn($a, $b, $c = 0, ...$rest) => $rest, fn(&$counter, ...$rest) => ++$counter);
$counter = 1;
same($branches(a: 1, b: 2, counter: $counter), [['counter' => 1], 2]);
same($counter, 2);
same(signature($branches), '&$a, $b, $c=, ...$rest');
done();
?>
--EXPECT--
ok
