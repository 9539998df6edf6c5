--TEST--
Variables stay references, and plain values are copied for each call
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$append = function (array &$list, $item) {
    $list[] = $item;
    return count($list);
};
$list = [];
$push = curry($append)($list);
same([$push('a'), $push('b'), $list], [1, 2, ['a', 'b']]);
$fresh = curry($append, $list);
same([$fresh('c'), $fresh('d'), $list], [3, 3, ['a', 'b']]);
$fresh = curry($append)(array_values([1]));
same([$fresh(2), $fresh(3)], [2, 2]);

curry('preg_match')(matches: $found)('/b/')('abc');
same($found, ['b']);
curry('sscanf', '1 2', '%d %d')($one, $two);
same([$one, $two], [1, 2]);
curry(fn(&...$all) => $all['x'] = 5)(x: $named);
same($named, 5);
$sorted = [2, 1];
curry('array_multisort')($sorted);
same($sorted, [1, 2]);

// Each way to call keeps the reference.
$calls = [
    fn($f, &$v) => $f->__invoke($v),
    fn($f, &$v) => [$f, '__invoke']($v),
    fn($f, &$v) => call_user_func_array($f, [&$v]),
    fn($f, &$v) => call_user_func_array([$f, '__invoke'], [&$v]),
    fn($f, &$v) => $f(...)($v),
    fn($f, &$v) => curry_right(pipe($f))($v),
];
foreach ($calls as $case => $call) {
    $list = [];
    $call(curry_right($append, 'x'), $list);
    same($list, ['x']);
}

// A by-value parameter takes a snapshot, whatever it was passed.
$value = 1;
$snapshot = call_user_func_array([curry(fn($a, $b) => $a), '__invoke'], [&$value]);
$value = 2;
same($snapshot(0), 1);

$parameters = implode(', ', array_map(fn($i) => "\$p$i", range(1, 14)));
$late = curry(eval("return fn($parameters, &\$last) => \$last = 'set';"), ...range(1, 14));
same([$late('plain'), $late($last), $last], ['set', 'set', 'set']);

$cell = [1];
$result = curry(function &() use (&$cell) {
    return $cell;
})();
$result[] = 2;
same($cell, [1]);

$typed = new class {
    public int $number = 1;
};
throws(fn() => curry(fn(&$n) => $n = 'x')($typed->number), TypeError::class, 'Cannot assign string to reference held by*');
done();
?>
--EXPECT--
ok
