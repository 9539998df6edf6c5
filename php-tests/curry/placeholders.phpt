--TEST--
A placeholder takes a turn and leaves a hole
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$all = fn($a, $b = 'b', $c = 'c') => [$a, $b, $c];

$case = 'later arguments fill the holes in order, and may leave one open';
same(curry($all, __(), __(), 3)(__(), 2)(1), [1, 2, 3]);

$case = 'a hole makes an optional parameter required';
same(curry($all, 1, __())->missing(), ['b']);

$case = 'a named hole is filled before the optional parameters';
same(curry($all, c: __())(1)(3), [1, 'b', 3]);
same(curry($all, c: __())(1, 3, 2), [1, 2, 3]);

$case = 'a placeholder alone binds nothing';
same(curry($all)(__())->missing(), ['a']);

$case = 'a name fills a hole of the same call';
same(curry($all)(__(), a: 1), [1, 'b', 'c']);

$case = 'a placeholder inside an array is data';
same(curry($all)([__()]), [[Curry\Placeholder::Hole], 'b', 'c']);

$case = 'a hole may stand among variadic arguments';
same(curry('sprintf', '%s%s%s', __(), 'b', __())('a')('c'), 'abc');

$case = 'a hole may stand in a slot that a fixed arity adds';
same(curry_fixed(2, fn() => func_get_args(), __(), 2)(1), [1, 2]);

$case = 'a hole beyond the parameters is refused';
throws(fn() => curry($all, 1, 2, 3, __()), ArgumentCountError::class, '*placeholder for argument 4*3 parameters');

$case = 'a placeholder that is passed by reference leaves a hole';
$hole = __();
same(curry(fn(&$a, $b) => [$a, $b])($hole, 2)(1), [1, 2]);

$case = 'a hole under a name that a variadic collects is a parameter';
$named = curry(fn($a, ...$rest) => [$a, $rest], x: __(), y: 2);
same(signature($named), '$a, $x, ...$rest');
same($named->bound(), ['y' => 2]);

$case = 'a hole that a variadic collects is filled by position or by name';
same($named(0)(1), [0, ['x' => 1, 'y' => 2]]);
same($named(x: 1)(0), [0, ['x' => 1, 'y' => 2]]);
same($named(0, 1, 9), [0, [9, 'x' => 1, 'y' => 2]]);
done();
?>
--EXPECT--
ok
