--TEST--
partial_right keeps its values in written order, behind the call's
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$all = fn($a, $b, $c) => func_get_args();
same([partial_right($all, 2, 3)(1), partial_right($all, 3, 4)(1, 2), partial_right($all)(1, 2, 3)], [[1, 2, 3], [1, 2, 3, 4], [1, 2, 3]]);
same([partial_right($all, 3)(b: 2, a: 1), partial_right($all, 2, c: 3)(1)], [[1, 2, 3], [1, 2, 3]]);
same(partial_right('str_pad', 3)('x', pad_type: STR_PAD_LEFT), '  x');
same([signature(partial_right($all, 3)), signature(partial_right('max', 0))], ['$a, $b', 'mixed $value=, mixed ...$values']);
same([partial_right($all, 2, 3)->describe(), partial_right($all, 2, 3)->bound()], ['partial_right {closure}(..., 2, 3)', [1 => 2, 2 => 3]]);
throws(fn() => partial_right($all, 3)(1), ArgumentCountError::class, 'Missing argument 2 for partial_right {closure}(1, ..., 3)*needs $b');
throws(fn() => partial_right($all, 3)(__(), 2), ArgumentCountError::class, 'Missing argument 1 *needs $a');
throws(fn() => partial_right($all, 1, __()), ValueError::class, 'partial_right(): Argument #3 cannot be a placeholder');
throws(fn() => partial_right($all, c: __()), ValueError::class, '*($c) cannot be a placeholder');
throws(fn() => partial_right($all, z: 1), Error::class, 'Unknown named parameter $z');
$list = [1];
partial_right('array_push', 2, 3)($list);
same($list, [1, 2, 3]);
done();
?>
--EXPECT--
ok
