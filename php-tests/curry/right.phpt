--TEST--
curry_right fills from the right and never moves a bound value
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$all = fn($a, $b, $c) => func_get_args();

$case = 'arguments fill the parameters from the last';
same(curry_right($all)(3)(2)(1), [1, 2, 3]);

$case = 'a surplus argument goes after the others';
same(curry_right($all, 3)(2, 1, 4), [1, 2, 3, 4]);

$case = 'the first argument goes to the last required parameter of a built-in';
same(curry_right('round')(1.6), 2.0);
same(curry_right('strrev', 'ab')(), 'ba');

$case = 'what curry_right() itself binds may fill an optional parameter';
same(curry_right('round', 1)(1.26), 1.3);

$case = 'what is bound leaves the first place open when nothing is required';
same(curry_right(fn(...$all) => $all, 3, 2)(1), [1, 2, 3]);
same(curry_right(fn() => func_get_args(), 2)(1, 3), [1, 2, 3]);

$case = 'a fixed arity says where the right end is';
same(curry_right_fixed(3, 'substr', 2)(1)('abcd'), 'bc');

$case = 'curry_right_args() takes positions and names';
same(curry_right_args($all, [3, 'a' => 1])(2), [1, 2, 3]);

$case = 'holes are filled from the right too';
same(curry_right($all, __(), 2)(3)(1), [1, 2, 3]);

$case = 'the signature is in the order of the call';
same(signature(curry_right($all, 3)), '$b, $a');

$case = 'missing() is in the order of the target';
same(curry_right($all, 3)->missing(), ['a', 'b']);

$case = 'curry() keeps the order of a curry_right(), and curry_right() reverses it';
same(curry(curry_right($all))(3)(2)(1), [1, 2, 3]);
same(curry_right(curry_right($all))(1)(2)(3), [1, 2, 3]);
done();
?>
--EXPECT--
ok
