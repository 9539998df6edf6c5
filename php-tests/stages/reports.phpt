--TEST--
group_by() and summary() hand each item on as it arrives, and hold only the results
--INI--
zend.exception_ignore_args=0
--FILE--
<?php

use function Curry\{counted, each, first, flat_map, group_by, index, keys, map, sorted, sum, summary, take, with_key};

require __DIR__ . '/../errors/traces.inc';

$parity = fn($n) => $n % 2 ? 'odd' : 'even';

$case = 'an inner stage gets each item before the next is pulled, and the rest of its pipe runs at the end';
$log = new ArrayObject();
$note = fn($what) => fn($n) => [$log[] = "$what " . json_encode($n), $n][1];
group_by($parity, pipe(map($note('map')), sum(), $note('rest')))(map($note('pull'))(new ArrayIterator([1, 2, 3])));
same((array) $log, ['pull 1', 'map 1', 'pull 2', 'map 2', 'pull 3', 'map 3', 'rest 4', 'rest 2']);

$case = 'keys count from 0 in a group, and are those of the source in a summary';
$items = ['a' => 1, 'b' => 2, 'c' => 3];
same(group_by($parity, keys())($items), ['odd' => [0, 1], 'even' => [0]]);
same(summary([keys(), 'array_keys'])($items), [['a', 'b', 'c'], [0, 1, 2]]);

$case = 'with_key($then) gets the list and the key of its group';
$label = with_key(fn($all, $key) => "$key " . implode($all));
same(group_by($parity, $label)($items), ['odd' => 'odd 13', 'even' => 'even 2']);
throws(fn() => group_by($parity, fn($all, $key) => 0)($items), ArgumentCountError::class, '*Curry\with_key()');

$case = 'an inner ending that has decided gets no more items';
$log = new ArrayObject();
$note = fn($n) => $log[] = $n;
same([group_by($parity, first($note))([1, 2, 3, 4]), (array) $log], [['odd' => 1, 'even' => 2], [1, 2]]);

$pulls = [
    [0, []], [0, [take(0), pipe(map('abs'), sorted(limit: 0))]], [1, [first()]], [3, [first(), pipe(take(3), sum())]],
    [2, [summary([take(2)]), pipe(flat_map(fn() => naturals()), take(5))]],
];
foreach ($pulls as $case => [$expected, $functions]) {
    $pulled = 0;
    summary($functions)(naturals($pulled));
    same($pulled, $expected);
}

$case = 'where to_array() stands in, no item is lost silently';
throws(fn() => summary([map('abs')])(yielding([0, 1], [0, 2])), ValueError::class, '*The key 0 comes twice*');
$byId = group_by('is_int', Curry\key_by('abs'));
throws(fn() => $byId([7, -7]), ValueError::class, '*The key 7 comes twice; *to_array() is implied *group_by()*');

$case = 'an array of functions is not taken for the items';
throws(fn() => group_by('abs', ['n' => counted(), 'all' => sum()]), TypeError::class, '*pass them to Curry\summary()');
same(str_contains(caught(fn() => summary([sum(), 'no_such']))->getMessage(), '$items'), false);

$case = 'a group that fills no chunk takes no room for one';
$peakWith = function ($size) {
    memory_reset_peak_usage();
    $before = memory_get_usage();
    group_by('abs', pipe(Curry\chunk($size), counted()))(range(1, 5000));
    return memory_get_peak_usage() - $before;
};
same($peakWith(100) <= 1.5 * $peakWith(2), true);

$case = 'a summary takes only functions';
throws(fn() => summary(['net' => 'no such']), TypeError::class, '*only valid callbacks, but for key "net": *');
throws(fn() => summary('count'), TypeError::class, '*must be of type array, string given');

$case = 'the memory does not grow with the rows';
$report = group_by(index('item'), summary([counted(), sum(index('net')), sorted(index('net'), true, limit: 3)]));
$rows = function ($count) use (&$usage) {
    for ($n = 0; $n < $count; $n++) {
        yield ['item' => $n % 20, 'net' => $n];
    }
    $usage[] = memory_get_usage();
};
$report($rows(1200));
$report($rows(1200 + 120 * scaled(1000)));
same($usage[1] - $usage[0] < 4096, true);

foreach (sources() as $source => $from) {
    $failAtTwo = fn($n) => $n === 2 ? throw new DomainException() : $n;
    $traces = [
        'an ending in a group' => [group_by($parity, sum($failAtTwo)), ['{sum}(0)', '{group_by}("b")']],
        'a stage in a summary' => [summary([pipe(map($failAtTwo), sum())]), ['{map}("b")', '{summary}("b")']],
        'an ending behind a stage' =>
            [summary([pipe(map('abs'), each($failAtTwo))]), ['{each}("b")', '{summary}("b")']],
        'a summary in a group' =>
            [group_by($parity, summary([sum($failAtTwo)])), ['{sum}(0)', '{summary}(0)', '{group_by}("b")']],
        'an ending behind a sort' => [summary([pipe(sorted(), sum($failAtTwo))]), ['{sum}("b")', '{summary}']],
        'the rest of a pipe' => [group_by($parity, pipe(sum(), $failAtTwo)), ['{group_by}']],
        'any other function' => [group_by($parity, fn($all) => $failAtTwo($all[0])), ['{group_by}']],
        'a bad value' => [group_by($parity, sum(Curry\always('x'))), ['{sum}(0)', '{group_by}("a")']],
    ];
    foreach ($traces as $name => [$report, $expected]) {
        $case = "the trace of $name, for $source";
        same(preg_replace('/ at .*/', '', named_frames(fn() => $report($from($items)))), $expected);
    }

    $case = "each frame of a nested report is where its function was made, for $source";
    $inner = sum('fail'); // @inner
    $outer = group_by($parity, $inner); // @outer
    same(frames(fn() => $outer($from($items))), ['fail at inner', '{sum}(0) at outer', '{group_by}("a") at call']);

    $case = "an inner callback may run the same report, and suspend its Fiber, for $source";
    $report = group_by($parity, summary([sum(function ($n) use (&$report, $from) {
        Fiber::suspend();
        return $n > 1 ? array_sum(array_column($report($from(range(1, $n - 1))), 0)) : 1;
    })]));
    $fibers = [new Fiber($report), new Fiber($report)];
    array_map(fn($fiber) => $fiber->start($from([1, 2, 3, 4])), $fibers);
    while (!$fibers[0]->isTerminated()) {
        gc_collect_cycles();
        array_map(fn($fiber) => $fiber->resume(), $fibers);
    }
    same(array_map(fn($fiber) => $fiber->getReturn(), $fibers), array_fill(0, 2, ['odd' => [3], 'even' => [5]]));
    unset($report, $fibers);

    $case = "a Fiber that is dropped in a report lets go of its items, for $source";
    $pause = each(fn($item) => $item === 0 && Fiber::suspend());
    $fiber = new Fiber(group_by('is_object', summary([Curry\last(), 'count', $pause])));
    $fiber->start($from([new Probe(), new Probe(), 0]));
    unset($fiber);
    same(Probe::$alive, 0);
}

$case = 'a report of any depth gives its result or the usual Error';
$script = <<<'PHP'
    <?php
    $nests = [
        fn($inner) => Curry\summary([$inner]), fn($inner) => Curry\group_by('abs', $inner),
        fn($inner) => pipe(Curry\drop(0), $inner), fn($inner) => pipe(Curry\flat_map(fn($n) => [$n]), $inner),
    ];
    foreach ($nests as $nest) {
        for ($seen = [], $inner = Curry\sum(), $depth = 0; $depth < 6000; $depth++) {
            $inner = $nest($inner);
            try {
                $depth % 50 || $seen[(new Fiber(Curry\summary([$inner])))->start([1]) ?? 'result'] = true;
            } catch (Error $error) {
                $seen[substr($error->getMessage(), 0, 23)] = true;
            }
        }
        echo implode(', ', array_keys($seen)), "\n";
    }
    PHP;
same(run_php($script, ['fiber.stack_size' => '256K']), trim(str_repeat("result, Maximum call stack size\n", 4)));
done();
?>
--EXPECT--
ok
