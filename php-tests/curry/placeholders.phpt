--TEST--
A placeholder takes a turn and leaves a hole
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$all = fn($a, $b = 'b', $c = 'c') => [$a, $b, $c];
same(curry($all, __(), __(), 3)(__(), 2)(1), [1, 2, 3]);
same(curry($all, 1, __())->missing(), ['b']);
same(curry($all, c: __())(1)(3), [1, 'b', 3]);
same(curry($all, c: __())(1, 3, 2), [1, 2, 3]);
same(curry($all)(__())->missing(), ['a']);
same(curry($all)(__(), a: 1), [1, 'b', 'c']);
same(curry($all)([__()]), [[Curry\Placeholder::Hole], 'b', 'c']);
same(curry('sprintf', '%s%s%s', __(), 'b', __())('a')('c'), 'abc');
same(curry_fixed(2, fn() => func_get_args(), __(), 2)(1), [1, 2]);
throws(fn() => curry($all, 1, 2, 3, __()), ArgumentCountError::class, '*placeholder for argument 4*3 parameters');
$hole = __();
same(curry(fn(&$a, $b) => [$a, $b])($hole, 2)(1), [1, 2]);
$named = curry(fn($a, ...$rest) => [$a, $rest], x: __(), y: 2);
same([signature($named), $named->bound()], ['$a, $x, ...$rest', ['y' => 2]]);
same([$named(0)(1), $named(x: 1)(0)], [[0, ['x' => 1, 'y' => 2]], [0, ['x' => 1, 'y' => 2]]]);
same($named(0, 1, 9), [0, [9, 'x' => 1, 'y' => 2]]);
done();
?>
--EXPECT--
ok
