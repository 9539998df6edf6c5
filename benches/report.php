<?php

// One report, written three ways: the count, the sum and the maximum for each item.

declare(strict_types=1);

namespace Bench;

use Closure;
use Generator;
use Illuminate\Support\Collection;
use Illuminate\Support\LazyCollection;

use function Curry\{counted, group_by, index, maximum, sum, summary};

/** @return array<string, Closure(Generator): array<string, array{orders: int, net: int, largest: int}>> */
function report_contenders(): array
{
    return [
        'hand' => function (Generator $records): array {
            $report = [];
            foreach ($records as ['item' => $item, 'net' => $net]) {
                $report[$item] ??= ['orders' => 0, 'net' => 0, 'largest' => $net];
                $report[$item]['orders']++;
                $report[$item]['net'] += $net;
                if ($net > $report[$item]['largest']) {
                    $report[$item]['largest'] = $net;
                }
            }
            return $report;
        },
        'native' => group_by(index('item'), summary([
            'orders' => counted(),
            'net' => sum(index('net')),
            'largest' => maximum(index('net')),
        ])),
        'lazy' => fn(Generator $records): array => (new LazyCollection(fn(): Generator => $records))
            ->groupBy('item')
            ->map(fn(Collection $group): array
                => ['orders' => $group->count(), 'net' => $group->sum('net'), 'largest' => $group->max('net')])
            ->all(),
    ];
}
