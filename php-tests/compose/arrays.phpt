--TEST--
args_to_array and array_to_args
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$all = fn(...$all) => $all;
same([args_to_array($all)(), args_to_array($all)([3 => 1, 'x' => 2]), args_to_array($all)(args: [1])], [[], [1, 'x' => 2], [1]]);
same([array_to_args(fn($array) => $array)(1, x: 2), array_to_args('count')()], [[1, 'x' => 2], 0]);
same([signature(args_to_array('max')), signature(array_to_args('max'))], ['array $args=', 'mixed ...$args']);
$list = [2, 1];
args_to_array('sort')([&$list]);
same($list, [1, 2]);
throws(fn() => args_to_array('intdiv')([1]), ArgumentCountError::class, 'Missing argument 2 for args_to_array(intdiv)*int $num2');
throws(fn() => args_to_array('max')('x'), TypeError::class, '*Argument #1 ($args) must be of type array, string given');
done();
?>
--EXPECT--
ok
