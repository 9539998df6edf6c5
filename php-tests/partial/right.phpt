--TEST--
partial_right keeps its values in written order, behind the call's
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$all = fn($a, $b, $c) => func_get_args();

$case = "the fixed values follow the call's, however many those are";
same(partial_right($all, 2, 3)(1), [1, 2, 3]);
same(partial_right($all, 3, 4)(1, 2), [1, 2, 3, 4]);
same(partial_right($all)(1, 2, 3), [1, 2, 3]);

$case = 'the fixed values take the places that names leave';
same(partial_right($all, 3)(b: 2, a: 1), [1, 2, 3]);
same(partial_right($all, 2, c: 3)(1), [1, 2, 3]);
same(partial_right('str_pad', 3)('x', pad_type: STR_PAD_LEFT), '  x');

$case = 'the signature needs only what the fixed values cannot supply';
same(signature(partial_right($all, 3)), '$a, $b');
same(signature(partial_right('max', 0)), 'mixed $value=, mixed ...$values');

$case = 'describe() and bound() show the fixed values last';
same(partial_right($all, 2, 3)->describe(), 'partial_right {closure}(..., 2, 3)');
same(partial_right($all, 2, 3)->bound(), [1 => 2, 2 => 3]);

$case = 'a call that lacks a required argument is an error, and does not wait';
throws(
    fn() => partial_right($all, 3)(1),
    ArgumentCountError::class,
    'Missing argument 2 for partial_right {closure}(1, ..., 3)*needs $b',
);
throws(fn() => partial_right($all, 3)(__(), 2), ArgumentCountError::class, 'Missing argument 1 *needs $a');

$case = 'a placeholder cannot be fixed';
throws(fn() => partial_right($all, 1, __()), ValueError::class, 'partial_right(): Argument #3 cannot be a placeholder');
throws(fn() => partial_right($all, c: __()), ValueError::class, '*($c) cannot be a placeholder');

$case = 'an unknown name is refused at once';
throws(fn() => partial_right($all, z: 1), Error::class, 'Unknown named parameter $z');

$case = 'the call may pass a reference';
$list = [1];
partial_right('array_push', 2, 3)($list);
same($list, [1, 2, 3]);
done();
?>
--EXPECT--
ok
