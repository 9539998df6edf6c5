<?php

// The steps of a report over records, beside the usual PHP, Laravel's collections, and a foreach that calls nothing.

declare(strict_types=1);

namespace Bench;

use Curry;
use Illuminate\Support\Collection;
use Illuminate\Support\LazyCollection;

require __DIR__ . '/shared.php';
require_once __DIR__ . '/../records.php';
require_once __DIR__ . '/../laravel.php';

$records = records(5000);
$objects = array_map(fn(array $record): Order => new Order($record['id']), $records);
[$idOf, $isLast] = [fn($record) => $record['id'], fn($record) => $record['id'] === 5000];
[$isPaid, $netOf] = [fn($record) => $record['paid'], fn($record) => $record['net']];
[$net, $item, $paid] = [Curry\index('net'), Curry\index('item'), Curry\index('paid')];
$streamed = function ($all) {
    foreach ($all as $record) {
        yield $record;
    }
};
$inBoth = fn(\Closure $steps): array => [
    'collection' => fn($all) => $steps(new Collection($all)),
    'lazy' => fn($all) => $steps(new LazyCollection($all)),
];
$row = fn(string $name, array $items, array $contenders): Workload
    => new Workload($name, '$g[0]($g[1])', array_map(fn(\Closure $one): array => [$one, $items], $contenders));
$batches = pipe(Curry\drop(1), Curry\filter($isPaid), Curry\map($netOf), Curry\chunk(10), Curry\to_list());
$topFive = $inBoth(fn($all) => $all->filter($isPaid)->groupBy('item')->map->sum('net')->sortDesc()->take(5)->all());

return [
    $row('sorted by index, beside uasort', $records, [
        'hand' => function ($all) {
            \uasort($all, fn($a, $b) => $a['net'] <=> $b['net']);
            return $all;
        },
        'native' => Curry\sorted($net),
        ...$inBoth(fn($all) => $all->sortBy('net')->all()),
    ]),
    $row('group_by index, beside an inline foreach', $records, [
        'hand' => function ($all) {
            $groups = [];
            foreach ($all as $record) {
                $groups[$record['item']][] = $record;
            }
            return $groups;
        },
        'native' => Curry\group_by($item),
        ...$inBoth(fn($all) => $all->groupBy('item')->map->all()->all()),
    ]),
    $row('key_by a closure, beside a foreach that calls it', $records, [
        'hand' => function ($all) use ($idOf) {
            $keyed = [];
            foreach ($all as $record) {
                $keyed[$idOf($record)] = $record;
            }
            return $keyed;
        },
        'native' => Curry\key_by($idOf),
        ...$inBoth(fn($all) => $all->keyBy($idOf)->all()),
        'foreach' => function ($all) {
            $keyed = [];
            foreach ($all as $record) {
                $keyed[$record['id']] = $record;
            }
            return $keyed;
        },
    ]),
    $row('first by a closure, beside a foreach that calls it', $records, [
        'hand' => function ($all) use ($isLast) {
            foreach ($all as $record) {
                if ($isLast($record)) {
                    return $record;
                }
            }
        },
        'native' => Curry\first($isLast),
        ...$inBoth(fn($all) => $all->first($isLast)),
        'foreach' => function ($all) {
            foreach ($all as $record) {
                if ($record['id'] === 5000) {
                    return $record;
                }
            }
        },
    ]),
    $row('map a property, beside array_map', $objects, [
        'hand' => fn($all) => \array_map(fn($order) => $order->id, $all),
        'native' => Curry\map(Curry\property('id')),
        ...$inBoth(fn($all) => $all->map(fn($order) => $order->id)->all()),
        'foreach' => function ($all) {
            $ids = [];
            foreach ($all as $order) {
                $ids[] = $order->id;
            }
            return $ids;
        },
    ]),
    $row('map a method, beside array_map', $objects, [
        'hand' => fn($all) => \array_map(fn($order) => $order->id(), $all),
        'native' => Curry\map(Curry\method('id')),
        ...$inBoth(fn($all) => $all->map(fn($order) => $order->id())->all()),
        'foreach' => function ($all) {
            $ids = [];
            foreach ($all as $order) {
                $ids[] = $order->id();
            }
            return $ids;
        },
    ]),
    $row('drop, filter, map, chunk and to_list, beside generators', $records, [
        'hand' => fn($all) => \iterator_to_array(
            chunking(mapping(filtering(dropping($streamed($all), 1), $isPaid), $netOf), 10),
            false,
        ),
        'native' => fn($all) => $batches($streamed($all)),
        'lazy' => fn($all) => (new LazyCollection(fn() => $streamed($all)))
            ->skip(1)->filter($isPaid)->map($netOf)->chunk(10)->map(fn($chunk) => $chunk->values()->all())->all(),
        'foreach' => function ($all) use ($streamed) {
            [$chunks, $chunk] = [[], []];
            foreach ($streamed($all) as $position => $record) {
                if ($position > 0 && $record['paid']) {
                    $chunk[] = $record['net'];
                    if (\count($chunk) === 10) {
                        $chunks[] = $chunk;
                        $chunk = [];
                    }
                }
            }
            return $chunk ? [...$chunks, $chunk] : $chunks;
        },
    ]),
    $row("filter, group, sum, sort and top five, beside Laravel's Collection", $records, [
        'hand' => $topFive['collection'],
        'native' => pipe(
            Curry\filter($paid),
            Curry\group_by($item),
            Curry\map(pipe(Curry\map($net), 'array_sum')),
            Curry\sorted(descending: true),
            Curry\take(5),
        ),
        'lazy' => $topFive['lazy'],
        'foreach' => function ($all) {
            $totals = [];
            foreach ($all as $record) {
                if ($record['paid']) {
                    $totals[$record['item']] = ($totals[$record['item']] ?? 0) + $record['net'];
                }
            }
            \arsort($totals);
            return \array_slice($totals, 0, 5, true);
        },
    ]),
];
