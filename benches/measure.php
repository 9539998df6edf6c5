<?php

// Measures everything in this process, and prints it as JSON. With a group, a row's name, a contender and a count, it
// only runs that loop, for a profiler.

declare(strict_types=1);

namespace Bench;

use Closure;
use Curry;

/** Bytes for each live function that `$make` returns. */
function bytes_each(Closure $make): float
{
    $live = [];
    // The first pass grows the list and the engine's table of objects, so that the second counts only functions.
    for ($pass = 0; $pass < 2; $pass++) {
        $live = array_fill(0, 20_000, null);
        $before = memory_get_usage();
        for ($i = 0; $i < count($live); $i++) {
            $live[$i] = $make($i);
        }
    }
    return (memory_get_usage() - $before) / count($live);
}

/**
 * How many times longer each size takes than the one before.
 *
 * @param Closure(int): Closure $prepare
 * @param list<int> $sizes
 * @return list<float>
 */
function growth(Closure $prepare, array $sizes, int $rounds, int $work): array
{
    $factors = [];
    $actions = array_map($prepare, $sizes);
    for ($round = 0; $round < $rounds; $round++) {
        $previous = null;
        foreach ($actions as $index => $action) {
            $repeats = intdiv($work, $sizes[$index]);
            for ($start = hrtime(true), $i = 0; $i < $repeats; $i++) {
                $action();
            }
            $time = (hrtime(true) - $start) / $repeats;
            $previous === null || $factors[$index - 1][] = $time / $previous;
            $previous = $time;
        }
    }
    return array_map(Workload::median(...), $factors);
}

$names = ['creation', 'calls', 'stages', 'reports', 'totals', 'combinators'];
$load = fn(string $name): array => require __DIR__ . "/workloads/$name.php";
$groups = array_combine($names, array_map($load, $names));
if ($argc === 5) {
    array_column($groups[$argv[1]], null, 'name')[$argv[2]]->loop($argv[3])((int) $argv[4]);
    exit;
}

$status = opcache_get_status(false) ?: exit("opcache is off\n");
$results = ['jit' => $status['jit']['on'] ?? false];
foreach ($groups as $group => $workloads) {
    foreach ($workloads as $workload) {
        $results[$group][$workload->name] = $workload->ratios();
    }
}

$add = fn(int $a, int $b, int $c): int => $a + $b + $c;
$next = fn(int $n): int => $n + 1;
$count = fn(int ...$all): int => count($all);
$results['bytes'] = [
    'hand' => bytes_each(fn(int $i): Closure => fn(int $c): int => $add($i, 2, $c)),
    'native' => bytes_each(fn(int $i): Closure => curry($add, $i, 2)),
];
$withArguments = function (int $size) use ($count): Closure {
    [$function, $arguments] = [curry_fixed($size, $count), range(1, $size)];
    return fn(): int => $function(...$arguments);
};
$chain = fn(int $size): Closure => function () use ($size, $next): int {
    for ($function = $next; $size > 0; $size--) {
        $function = pipe($function, $next);
    }
    return $function(0);
};
$withStages = fn(int $size): Closure => partial_left(pipe(...array_fill(0, $size, $next)), 0);
$links = [10_000, 100_000, 1_000_000];
$over = fn(Closure $stage): array => growth(
    fn(int $size): Closure => partial_left($stage, records($size)),
    [100, 1000, 10_000],
    15,
    50_000,
);
[$net, $stream] = [Curry\index('net'), fn(array $all): \Generator => yield from $all];
$unwinding = function (int $depth): Closure {
    $deep = pipe('abs', function (int $n) use (&$deep): never {
        $n > 0 ? $deep($n - 1) : throw new \RuntimeException();
    });
    return function () use ($deep, $depth): void {
        try {
            $deep($depth);
        } catch (\RuntimeException) {
            return;
        }
    };
};
$results['growth'] = [
    'arguments in one call: 10, 100, 1,000' => growth($withArguments, [10, 100, 1000], 15, 200_000),
    'stages in one pipe: 10, 100, 1,000' => growth($withStages, [10, 100, 1000], 15, 200_000),
    'links, built, called and freed: 10,000, 100,000, 1,000,000' => growth($chain, $links, 3, 1_000_000),
    'pipes that an exception leaves: 50, 500, 5,000' => growth($unwinding, [50, 500, 5000], 9, 10_000),
    'records through lazy stages: 100, 1,000, 10,000'
        => $over(pipe($stream, Curry\drop(1), Curry\map($net), Curry\filter(), Curry\chunk(10), Curry\to_list())),
    'the same through group_by' => $over(Curry\group_by(Curry\index('item'))),
    'the same through key_by' => $over(Curry\key_by(Curry\index('id'))),
    'the same through unique' => $over(Curry\unique(Curry\index('id'))),
    'the same through sorted' => $over(Curry\sorted($net)),
];
$groupByHand = function (array $all): array {
    foreach ($all as $record) {
        $groups[$record['item']][] = $record;
    }
    return $groups ?? [];
};
$many = fn(Closure $group): array
    => growth(fn(int $size): Closure => partial_left($group, records($size)), [1000, 10_000, 100_000], 9, 100_000);
$results['growth'] += [
    'records grouped by a foreach: 1,000, 10,000, 100,000' => $many($groupByHand),
    'as many through group_by' => $many(Curry\group_by(Curry\index('item'))),
];
$results['streams'] = require __DIR__ . '/workloads/streams.php';
$results['scale'] = require __DIR__ . '/workloads/scale.php';
$results['memoize'] = require __DIR__ . '/workloads/memoize.php';
echo json_encode($results);
