<?php

// The peak memory and the time of whole reports, as the rows grow tenfold.

declare(strict_types=1);

namespace Bench;

use Closure;
use Generator;

use function Curry\{group_by, index, sorted, sum, summary};

require_once __DIR__ . '/../report.php';

function generated_rows(int $count, int $groups): Generator
{
    for ($id = 0; $id < $count; $id++) {
        yield ['id' => $id, 'item' => 'item ' . $id * 7919 % $groups, 'net' => $id * 48271 % 100_003];
    }
}

/** @return array{float, int} the megabytes on top of what was in use, and the nanoseconds */
function cost_of(Closure $action): array
{
    gc_collect_cycles();
    memory_reset_peak_usage();
    [$before, $start] = [memory_get_usage(), hrtime(true)];
    $action();
    return [(memory_get_peak_usage() - $before) / 2 ** 20, hrtime(true) - $start];
}

/** @return list<float> the two peaks, and how many times longer the larger size takes */
function at_two_sizes(Closure $report, int $rows, int $groups): array
{
    [$smallPeak, $smallTime] = cost_of(fn(): array => $report(generated_rows($rows, $groups)));
    [$largePeak, $largeTime] = cost_of(fn(): array => $report(generated_rows(10 * $rows, $groups)));
    return [$smallPeak, $largePeak, $largeTime / $smallTime];
}

['hand' => $byHand, 'native' => $native, 'lazy' => $lazy] = report_contenders();
$topFive = group_by(index('item'), summary([sum(index('net')), sorted(index('net'), descending: true, limit: 5)]));
$reports = [
    'count, sum and maximum for 50 groups: 50,000 rows' => at_two_sizes($native, 50_000, 50),
    'the same by a foreach' => at_two_sizes($byHand, 50_000, 50),
    'the same by a LazyCollection' => at_two_sizes($lazy, 50_000, 50),
    'sum and top five for 500 groups: 200,000 rows' => at_two_sizes($topFive, 200_000, 500),
];

$sortPeak = fn(Closure $sort): float => cost_of(function () use ($sort): void {
    $numbers = array_map(fn(int $n): int => $n * 48271 % 1_000_003, range(1, 1_000_000));
    $sort($numbers);
})[0];
$asort = fn(array &$all): bool => asort($all);
return ['reports' => $reports, 'sorted' => $sortPeak(sorted()), 'asort' => $sortPeak($asort)];
