--TEST--
A stage pulls no item sooner than it must, and none too many
--INI--
memory_limit=-1
--FILE--
<?php

use function Curry\{all, any, chunk, drop, drop_while, filter, first, flat_map, key_by, keys, map, reduce, sorted};
use function Curry\{take, take_while, to_array, to_list, unique, with_key};

require __DIR__ . '/../support/stages.inc';

$below = fn($limit) => fn($n) => $n < $limit;
$deciding = [
    'first' => [first(), 1, 1],
    'first with a test' => [first(fn($n) => $n > 2), 3, 3],
    'any' => [any(fn($n) => $n > 4), true, 5],
    'all' => [all($below(4)), false, 4],
    'take_while' => [pipe(take_while($below(3)), to_list()), [1, 2], 3],
    'take before to_array' => [pipe(take(2), to_array()), [1, 2], 2],
    'drop' => [pipe(drop(2), first()), 3, 3],
    'drop_while' => [pipe(drop_while($below(4)), first()), 4, 4],
    'chunk' => [pipe(chunk(3), first()), [1, 2, 3], 3],
    'take before chunk' => [pipe(take(3), chunk(2), to_list()), [[1, 2], [3]], 3],
    'take after chunk' => [pipe(chunk(2), take(2), to_list()), [[1, 2], [3, 4]], 4],
    'unique' => [pipe(unique(fn($n) => intdiv($n, 3)), take(2), to_list()), [1, 3], 3],
    'key_by' => [pipe(key_by(fn($n) => "k$n"), take(1), to_array()), ['k1' => 1], 1],
    'keys' => [pipe(keys(), take(2), to_list()), [0, 1], 2],
    'take before sorted' => [pipe(take(3), sorted(descending: true), first()), 3, 3],
];
foreach ($deciding as $name => [$stage, $expected, $count]) {
    $case = "$name gives its result for an endless source";
    same($stage(naturals($pulled)), $expected);

    $case = "$name pulls nothing beyond the item that decides";
    same($pulled, $count);
}

$case = 'to_array pulls nothing beyond a repeated key';
caught(fn() => pipe(key_by(fn($n) => $n % 2), to_array())(naturals($pulled)));
same($pulled, 3);

$case = 'first leaves a generator on the item that it found';
first(fn($n) => $n > 2)($rest = naturals());
same($rest->current(), 3);

$lazy = [drop(1), take_while('abs'), drop_while('abs'), chunk(2), unique(), sorted(), key_by('abs'), keys()];
foreach ($lazy as $stage) {
    $case = "{$stage->describe()} runs nothing until it is iterated";
    $pulled = 0;
    $stage(naturals($pulled))->getIterator();
    same($pulled, 0);

    $case = "{$stage->describe()} runs nothing before take(0)";
    pipe($stage, take(0), to_list())(naturals($pulled));
    same($pulled, 0);

    $case = "{$stage->describe()} gives PHP's own error at a second reading of a generator";
    pairs($result = $stage($spent = yielding([0, 1], [1, 2])));
    throws(fn() => pairs($result), Exception::class, caught(fn() => pairs($spent))->getMessage());
}

$case = 'sorted reads everything for its first item, and calls $by once on each item as it is pulled';
$log = new ArrayObject();
$noting = fn($what) => fn($n) => [$log[] = "$what $n", $n][1];
pipe(map($noting('pull')), sorted($noting('by')), first())(new ArrayIterator([2, 3, 1]));
same((array) $log, ['pull 2', 'by 2', 'pull 3', 'by 3', 'pull 1', 'by 1']);

$case = 'a second reading of sorted sees what the source holds by then';
pairs($result = sorted()($source = new ArrayObject([2])));
$source[] = 1;
same(to_list()($result), [1, 2]);

$lines = function ($count) {
    for ($n = 0; $n < $count; $n++) {
        yield "key $n" => str_pad("line $n", 200);
    }
};
$count = 20000 + scaled(60000);
$flat = [
    drop(1), drop($count), take_while('is_string'), drop_while('is_string'), drop_while('is_int'), chunk(10), keys(),
    key_by('trim'), flat_map(fn($line) => [$line]), filter(with_key(fn($line, $key) => $key)), unique('strlen'),
    first('is_int'), any('is_int'), all('is_string'), reduce(with_key(fn($last, $line, $key) => $key)),
];
foreach ($flat as $stage) {
    $case = "{$stage->describe()} runs in constant memory";
    memory_reset_peak_usage();
    $before = memory_get_usage();
    $result = $stage($lines($count));
    $result instanceof Traversable && iterator_count($result);
    // The margin is for the JIT, which compiles on this heap.
    same(memory_get_peak_usage() - $before < 500000, true);
}
done();
?>
--EXPECT--
ok
