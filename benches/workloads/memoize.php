<?php

// What an entry and a hit cost when one argument is large and unchanged, beside a cache that compares with ===.

declare(strict_types=1);

namespace Bench;

use Closure;

use function Curry\memoize;

const ENTRIES = 1000;

function cached_by_hand(Closure $function): Closure
{
    $entries = [];
    return function (array|string $large, int $n) use ($function, &$entries): int {
        foreach ($entries[$n] ?? [] as [$known, $result]) {
            if ($known === $large) {
                return $result;
            }
        }
        return ($entries[$n][] = [$large, $function($large, $n)])[1];
    };
}

/** The nanoseconds that one call for each entry takes. */
function call_for_each_entry(Closure $cached, array|string $large): int
{
    for ($start = hrtime(true), $n = 0; $n < ENTRIES; $n++) {
        $cached($large, $n);
    }
    return hrtime(true) - $start;
}

$rows = [];
$arguments = [
    'array of 5,000' => range(1, 5000),
    'array of 500,000' => range(1, 500_000),
    'string of 5,000' => str_repeat('a', 5000),
    'string of 500,000' => str_repeat('a', 500_000),
];
foreach ($arguments as $name => $large) {
    $target = fn(array|string $large, int $n): int => $n;
    [$ours, $byHand] = [memoize($target), cached_by_hand($target)];
    foreach ([$ours, $byHand] as $cached) {
        $before = memory_get_usage();
        call_for_each_entry($cached, $large);
        $rows[$name][] = (memory_get_usage() - $before) / ENTRIES;
    }
    $ratio = fn(): float => call_for_each_entry($ours, $large) / call_for_each_entry($byHand, $large);
    $rows[$name][] = Workload::median(array_map($ratio, range(1, 101)));
}
return $rows;
