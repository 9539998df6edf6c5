--TEST--
partial and partial_left are called once
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$all = fn($a, $b, $c = 'c') => func_get_args();
same([partial($all)(1, 2), partial($all, [1 => 2])(1, 3, 4), partial($all, ['c' => 3, 0 => 1])(2)], [[1, 2], [1, 2, 3, 4], [1, 2, 3]]);
same(partial($all, [null, null])(), [null, null]);
same(partial($all, [3 => 4])->missing(), ['a', 'b', 'c']);
same(partial($all, [2 => __()])->missing(), ['a', 'b', 'c']);
same([partial_left($all, __(), 2)(1), partial_left($all, 1)(c: 3, b: 2)], [[1, 2], [1, 2, 3]]);
same(partial($all, [1])(2, __()), [1, 2]);
throws(fn() => partial($all)(1), ArgumentCountError::class, 'Missing argument 2 for partial {closure}(1, ...), *needs $b');
throws(fn() => partial_left($all)(__(), 2), ArgumentCountError::class, 'Missing argument 1 *needs $a');
throws(fn() => partial($all, [1, 'a' => 1]), Error::class, 'Named parameter $a overwrites previous argument');
throws(fn() => partial($all, ['z' => 1]), Error::class, 'Unknown named parameter $z');
throws(fn() => partial($all, [-1 => 1]), ValueError::class, 'partial(): Argument #2 ($fixed) must have positions between 0 and 4096, -1 given');

$number = 1;
$byValue = partial(fn($n) => $n, [&$number]);
partial(fn(&$n) => $n++, [&$number])();
same([$number, $byValue()], [2, 1]);
done();
?>
--EXPECT--
ok
