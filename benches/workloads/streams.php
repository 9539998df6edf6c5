<?php

// The most memory that each lazy stage takes on top of what was in use, over a short file and a long one.

declare(strict_types=1);

namespace Bench;

use Closure;
use Curry;
use SplFileObject;

function peak_over(string $file, Closure $stage): int
{
    $lines = new SplFileObject($file);
    memory_reset_peak_usage();
    $before = memory_get_usage();
    iterator_count($stage($lines));
    return memory_get_peak_usage() - $before;
}

$files = array_map(function (int $count): string {
    $file = tempnam(sys_get_temp_dir(), 'curry-bench');
    file_put_contents($file, implode("\n", range(1_000_001, 1_000_000 + $count)));
    return $file;
}, [10_000, 1_000_000]);
$lazy = [
    'map, filter and flat_map' => pipe(Curry\map('trim'), Curry\filter(), Curry\flat_map('str_split')),
    'drop, take, drop_while and take_while'
        => pipe(Curry\drop(1), Curry\take(PHP_INT_MAX), Curry\drop_while('is_int'), Curry\take_while('is_string')),
    'key_by, keys and chunk' => pipe(Curry\key_by('trim'), Curry\keys(), Curry\chunk(100)),
    'unique' => Curry\unique(),
    'sorted' => Curry\sorted('intval'),
];
$kilobytes = fn(Closure $stage): array => array_map(fn(string $file): float => peak_over($file, $stage) / 1024, $files);
$rows = array_map($kilobytes, $lazy);
array_map(unlink(...), $files);
return $rows;
