--TEST--
curry_right fills from the right and never moves a bound value
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$all = fn($a, $b, $c) => func_get_args();
same([curry_right($all)(3)(2)(1), curry_right($all, 3)(2, 1, 4)], [[1, 2, 3], [1, 2, 3, 4]]);
same([curry_right('round', 1)(1.26), curry_right('round')(1.6), curry_right('strrev', 'ab')()], [1.3, 2.0, 'ba']);
same(curry_right(fn(...$all) => $all, 3, 2)(1), [1, 2, 3]);
same(curry_right(fn() => func_get_args(), 2)(1, 3), [1, 2, 3]);
same(curry_right_fixed(3, 'substr', 2)(1)('abcd'), 'bc');
same(curry_right_args($all, [3, 'a' => 1])(2), [1, 2, 3]);
same(curry_right($all, __(), 2)(3)(1), [1, 2, 3]);
same([signature(curry_right($all, 3)), curry_right($all, 3)->missing()], ['$b, $a', ['a', 'b']]);
same(curry(curry_right($all))(3)(2)(1), [1, 2, 3]);
same(curry_right(curry_right($all))(1)(2)(3), [1, 2, 3]);
done();
?>
--EXPECT--
ok
