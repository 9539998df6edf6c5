--TEST--
args_to_array and array_to_args
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$all = fn(...$all) => $all;

$case = 'args_to_array passes nothing if it is given no array';
same(args_to_array($all)(), []);

$case = 'args_to_array spreads integer keys in order, and string keys as names';
same(args_to_array($all)([3 => 1, 'x' => 2]), [1, 'x' => 2]);

$case = 'args_to_array takes its array by name too';
same(args_to_array($all)(args: [1]), [1]);

$case = 'array_to_args gathers all arguments, with their names, into one array';
same(array_to_args(fn($array) => $array)(1, x: 2), [1, 'x' => 2]);
same(array_to_args('count')(), 0);

$case = "each has its own signature, whatever the function's is";
same(signature(args_to_array('max')), 'array $args=');
same(signature(array_to_args('max')), 'mixed ...$args');

$case = 'a reference in the array reaches the function';
$list = [2, 1];
args_to_array('sort')([&$list]);
same($list, [1, 2]);

$case = 'an array that is too short is an error that names what is missing';
throws(
    fn() => args_to_array('intdiv')([1]),
    ArgumentCountError::class,
    'Missing argument 2 for args_to_array(intdiv)*int $num2',
);

$case = 'args_to_array takes only an array';
throws(fn() => args_to_array('max')('x'), TypeError::class, '*Argument #1 ($args) must be of type array, string given');
done();
?>
--EXPECT--
ok
