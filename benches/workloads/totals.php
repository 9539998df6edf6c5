<?php

// Totals over records from json_decode(), beside the loop that one would write, and Laravel's collections.

declare(strict_types=1);

namespace Bench;

use Closure;
use Generator;
use Illuminate\Support\Collection;
use SplMinHeap;

use function Curry\{group_by, index, maximum, sorted, sum};

require_once __DIR__ . '/../laravel.php';
require_once __DIR__ . '/../records.php';
require_once __DIR__ . '/../report.php';

$records = json_decode(json_encode(records(5000)), true);
$customer = fn(array $record): array => ['item' => "customer {$record['net']}"] + $record;
$scattered = json_decode(json_encode(array_map($customer, $records)), true);
$streamed = function (array $all): Generator {
    foreach ($all as $record) {
        yield $record;
    }
};
$row = fn(string $name, array $items, array $contenders): Workload
    => new Workload($name, '$g[0]($g[1])', array_map(fn(Closure $one): array => [$one, $items], $contenders));
$sumOfEach = [
    'hand' => function (array $all): array {
        $totals = [];
        foreach ($all as $record) {
            $totals[$record['item']] = ($totals[$record['item']] ?? 0) + $record['net'];
        }
        return $totals;
    },
    'native' => group_by(index('item'), sum(index('net'))),
    'collection' => fn(array $all): array => (new Collection($all))->groupBy('item')->map->sum('net')->all(),
];
$report = array_map(
    fn(Closure $report): Closure => fn(array $all): array => $report($streamed($all)),
    report_contenders(),
);

return [
    $row('sum', $records, [
        'hand' => function (array $all): int {
            $sum = 0;
            foreach ($all as $record) {
                $sum += $record['net'];
            }
            return $sum;
        },
        'native' => sum(index('net')),
        'collection' => fn(array $all): int => (new Collection($all))->sum('net'),
    ]),
    $row('maximum', $records, [
        'hand' => function (array $all): int {
            $most = PHP_INT_MIN;
            foreach ($all as $record) {
                if ($record['net'] > $most) {
                    $most = $record['net'];
                }
            }
            return $most;
        },
        'native' => maximum(index('net')),
        'collection' => fn(array $all): int => (new Collection($all))->max('net'),
    ]),
    $row('a sum for each of 50 groups', $records, $sumOfEach),
    $row('a sum for each of nearly 5,000 groups', $scattered, $sumOfEach),
    $row('count, sum and maximum for each of 50 groups, over a generator', $records, $report),
    $row('top ten, beside SplMinHeap', $records, [
        'hand' => function (array $all): array {
            $heap = new SplMinHeap();
            $least = PHP_INT_MIN;
            foreach ($all as $key => $record) {
                if ($record['net'] > $least) {
                    $heap->insert([$record['net'], -$key]);
                    if (\count($heap) > 10) {
                        $heap->extract();
                        $least = $heap->top()[0];
                    }
                }
            }
            $top = [];
            foreach (\array_reverse(\iterator_to_array($heap, false)) as [, $negated]) {
                $top[-$negated] = $all[-$negated];
            }
            return $top;
        },
        'native' => sorted(index('net'), descending: true, limit: 10),
        'collection' => fn(array $all): array => (new Collection($all))->sortByDesc('net')->take(10)->all(),
    ]),
];
