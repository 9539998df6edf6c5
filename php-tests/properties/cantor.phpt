--TEST--
diagonalize inverts Cantor's pairing up to PHP_INT_MAX
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

mt_srand(4);
$triangle = fn($n) => $n % 2 ? intdiv($n + 1, 2) * $n : intdiv($n, 2) * ($n + 1);
$roundTrip = diagonalize(fn(int $x, int $y) => $x >= 0 && $y >= 0 ? $triangle($x + $y) + $y : null);
$numbers = [...range(0, 500), ...range(PHP_INT_MAX - 500, PHP_INT_MAX)];
for ($i = 0; $i < scaled(5000); $i++) {
    $edge = $triangle(mt_rand(1, 2 ** mt_rand(1, 32) - 1));
    array_push($numbers, mt_rand(0, PHP_INT_MAX), $edge - 1, $edge, $edge + 1);
}
foreach ($numbers as $n) {
    $case = "the pair of $n";
    same($roundTrip($n), $n);
}
done();
?>
--EXPECT--
ok
