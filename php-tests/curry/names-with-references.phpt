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
$targets = [fn($a, $b, &$out = null) => $out = [$a, $b], fn($a, $b, &...$out) => $out['out'] = [$a, $b]];
foreach ($targets as $case => $target) {
    foreach ([curry($target), curry(pipe($target)), curry_right(Curry\flip($target))] as $f) {
        $list = [];
        same(warned(fn() => $f(b: $frozen->number, a: $list['absent'])), [[null, 3], 'Undefined array key "absent"']);
        same([$f(out: $result)(b: 2)(a: 1), $result], [[1, 2], [1, 2]]);
        throws(fn() => $f(a: 1)(a: 2), Error::class, 'Named parameter $a overwrites previous argument');
        unset($result);
    }
}

// Only a name whose mode differs from the rest is placed by the VM, which takes a placeholder for an argument.
same(curry($targets[0])(__(), a: 1)(2), [1, 2]);
throws(fn() => curry($targets[0], 1, 2)(__(), out: $result), Error::class, 'Named parameter $out overwrites previous argument');

// The call site remembers nothing from a call that was never made.
$call = fn($f, $fails) => $f(y: $cell, z: $fails ? throw new Exception() : 0);
for ($case = 0; $case < 3; $case++) {
    caught(fn() => $call(curry(fn($x, &$y, $z) => 0), true));
    same($call(curry(fn(&$y, $x, $z) => [$x, $y, $z]), false)('x'), ['x', null, 0]);
}

$branches = combine(fn($a, $b, $c = 0, ...$rest) => $rest, fn(&$counter, ...$rest) => ++$counter);
$counter = 1;
same([$branches(a: 1, b: 2, counter: $counter), $counter, signature($branches)], [[['counter' => 1], 2], 2, '&$a, $b, $c=, ...$rest']);
done();
?>
--EXPECT--
ok
