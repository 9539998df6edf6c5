<?php

// The stages over iterables, beside PHP's own functions and generators.

declare(strict_types=1);

namespace Bench;

use Curry;

require __DIR__ . '/shared.php';
require_once __DIR__ . '/../records.php';

$some = range(1, 5000);
$sum = fn($carry, $n) => $carry + $n;
$odd = fn($n) => $n & 1;
$records = array_map(fn(int $n): array => ['paid' => $n % 3 > 0, 'net' => $n * 10], $some);
$row = fn(string $name, string $body, array $items, \Closure $hand, \Closure $native): Workload
    => new Workload($name, $body, ['hand' => [$hand, $items], 'native' => [$native, $items]]);

return [
    $row('map, beside array_map', '$g[0]($g[1])', $some, fn($all) => \array_map($p, $all), Curry\map($p)),
    $row(
        'reduce, beside array_reduce',
        '$g[0]($g[1])',
        $some,
        fn($all) => \array_reduce($all, $sum, 0),
        Curry\reduce($sum, 0),
    ),
    $row(
        'filter and map by index, then a sum',
        '$g[0]($g[1])',
        $records,
        fn($all) => \array_sum(\array_map(fn($one) => $one['net'], \array_filter($all, fn($one) => $one['paid']))),
        pipe(Curry\filter(Curry\index('paid')), Curry\map(Curry\index('net')), 'array_sum'),
    ),
    $row(
        'three lazy stages, beside generators',
        '\iterator_count($g[0](new \ArrayIterator($g[1])))',
        $some,
        fn($all) => mapping(filtering(mapping($all, $p), $odd), $q),
        pipe(Curry\map($p), Curry\filter($odd), Curry\map($q)),
    ),
];
