--TEST--
partial and partial_left are called once
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$all = fn($a, $b, $c = 'c') => func_get_args();

$case = "partial fixes values by position or name, and the call's fill the gaps";
same(partial($all)(1, 2), [1, 2]);
same(partial($all, [1 => 2])(1, 3, 4), [1, 2, 3, 4]);
same(partial($all, ['c' => 3, 0 => 1])(2), [1, 2, 3]);

$case = 'null is a value';
same(partial($all, [null, null])(), [null, null]);

$case = 'an optional parameter is needed if a later position is fixed';
same(partial($all, [3 => 4])->missing(), ['a', 'b', 'c']);

$case = 'an optional parameter is needed if it has a hole';
same(partial($all, [2 => __()])->missing(), ['a', 'b', 'c']);

$case = 'partial_left fixes values from the left, around its holes';
same(partial_left($all, __(), 2)(1), [1, 2]);
same(partial_left($all, 1)(c: 3, b: 2), [1, 2, 3]);

$case = 'a placeholder in the call leaves an optional parameter out';
same(partial($all, [1])(2, __()), [1, 2]);

$case = 'a call that lacks a required argument is an error, and does not wait';
throws(
    fn() => partial($all)(1),
    ArgumentCountError::class,
    'Missing argument 2 for partial {closure}(1, ...), *needs $b',
);
throws(fn() => partial_left($all)(__(), 2), ArgumentCountError::class, 'Missing argument 1 *needs $a');

$case = 'a parameter cannot be fixed twice';
throws(fn() => partial($all, [1, 'a' => 1]), Error::class, 'Named parameter $a overwrites previous argument');

$case = 'an unknown name is refused at once';
throws(fn() => partial($all, ['z' => 1]), Error::class, 'Unknown named parameter $z');

$case = 'a negative position is refused';
throws(
    fn() => partial($all, [-1 => 1]),
    ValueError::class,
    'partial(): Argument #2 ($fixed) must have positions between 0 and 4096, -1 given',
);

$case = 'a fixed reference is kept for a parameter that takes one';
$number = 1;
$byValue = partial(fn($n) => $n, [&$number]);
partial(fn(&$n) => $n++, [&$number])();
same($number, 2);

$case = 'a fixed reference is copied for a parameter that takes a value';
same($byValue(), 1);
done();
?>
--EXPECT--
ok
