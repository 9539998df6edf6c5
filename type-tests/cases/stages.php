<?php

declare(strict_types=1);

namespace Cases;

use Curry;

use function PHPStan\Testing\assertType;

$length = fn(string $text): int => strlen($text) - int();
$sum = fn(int $carry, int $n): int => $carry + $n;
assertType('list<int>', Curry\map($length)(strings()));
assertType('array<string, int>', Curry\map(Curry\index('id'))(rows()));
assertType('array{}', Curry\map($length)([]));
assertType('Curry\LazyIterable<string, string>', Curry\map(curry(label(...), 'a'))(stream()));
assertType('array<int<0, max>, non-falsy-string>', Curry\filter()(strings()));
assertType('Curry\LazyIterable<string, int>', Curry\filter('is_int')(stream()));
assertType('list<string>', Curry\flat_map(curry('explode', ','))(strings()));
assertType('list<string>', Curry\take(1)(strings()));
assertType('int', Curry\reduce($sum, 0)(stream()));
assertType('int', pipe(Curry\filter(Curry\index('paid')), Curry\map(Curry\index('id')), 'array_sum')(rows()));
assertType('array<string, int>', pipe(Curry\take(1), 'iterator_to_array')(stream()));
foreach (Curry\take(1)(stream()) as $key => $value) {
    assertType('array{string, int}', [$key, $value]);
}

fails(fn() => Curry\map($length)('text')); // error: Parameter #1 $items of map() expects iterable
fails(fn() => Curry\map($length)(rows())); // error: expects string, array
fails(fn() => Curry\flat_map($length)(strings())); // error: must return an iterable
fails(fn() => Curry\reduce($sum)(stream())); // error: expects int, null given
fails(fn() => pipe(Curry\take(1), 'array_sum')(stream())); // error: Stage #2
fails(fn() => Curry\filter(curry('str_contains'))(strings())); // error: because it still needs string $needle
