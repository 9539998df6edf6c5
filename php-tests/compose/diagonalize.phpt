--TEST--
diagonalize walks the pairs in Cantor's order
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$pair = diagonalize(fn($x, $y) => [$x, $y]);

$case = 'the pairs come one diagonal after another';
same(array_map($pair, range(0, 6)), [[0, 0], [1, 0], [0, 1], [2, 0], [1, 1], [0, 2], [3, 0]]);

$case = 'the largest integer does not overflow';
same($pair(n: PHP_INT_MAX), [2147483648, 2147483647]);

$case = 'a numeric string is coerced';
same($pair('2'), [0, 1]);

$case = 'a negative number is refused';
throws(
    fn() => $pair(-1),
    ValueError::class,
    'diagonalize({closure}): Argument #1 ($n) must be greater than or equal to 0',
);

$case = 'it needs one integer';
same(signature($pair), 'int $n');
throws(fn() => $pair('x'), TypeError::class, '*must be of type int, string given');
throws(fn() => $pair(null), TypeError::class, '*must be of type int, null given');
throws(fn() => $pair(1e30), TypeError::class, '*must be of type int, float given');
throws(fn() => $pair(), ArgumentCountError::class, 'Missing argument 1 *needs int $n');
done();
?>
--EXPECT--
ok
