--TEST--
The stages over an array give an array
--FILE--
<?php

declare(strict_types=1);

use function Curry\{filter, flat_map, map, reduce, take};

require __DIR__ . '/../support/kinds.inc';

$cell = 4;
$holes = [1, 2, 3, 4, 5];
unset($holes[0], $holes[3]);
foreach ([[], [0, 1, 2], $holes, [9 => 1, 3 => 0, -1 => 2], ['a' => 1, 7 => 2, 'b' => &$cell], range(0, 99)] as $case => $items) {
    [$double, $odd] = [fn($n) => $n * 2, fn($n) => $n % 2];
    $pairs = [[map($double), array_map($double, $items)], [filter($odd), array_filter($items, $odd)], [filter(), array_filter($items)], [take(2), array_slice($items, 0, 2, true)]];
    foreach ($pairs as [$stage, $expected]) {
        $result = $stage($items, 'key');
        same($result, $expected);
        $result[] = $expected[] = 'next';
        same($result, $expected);
    }
    same(reduce(fn($all, $n) => "$all$n", '>')($items), '>' . implode($items));
    same(flat_map(fn($n) => $n % 2 ? ['x' => $n, 'y' => $n] : new ArrayIterator([]))(items: $items), array_merge(...array_map(fn($n) => [$n, $n], array_values(array_filter($items, $odd)))));
}
unset($case);

// This file is strict, and callbacks coerce all the same.
same([map('strlen')([12]), filter(fn(string $s) => $s)([0, 1]), reduce(fn(int $a, int $b) => $a + $b, '1')(['2'])], [[2], [1 => 1], 3]);
same([...map(fn(string $s) => $s)(new ArrayIterator([1]))], ['1']);
same([map(fn(...$all) => $all)(['k' => 1]), reduce(fn(...$all) => $all)(['k' => 1]), reduce('max', 5)([])], [['k' => [1]], [null, 1], 5]);
same([map('array_pop')($nested = [[1, 2]]), $nested], [[2], [[1, 2]]]);

$walked = range(1, 3);
$spoil = function ($n) use (&$walked) {
    $walked = $n === 1 ? [...$walked, 9] : null;
    return $n;
};
same(map($spoil)($walked), [1, 2, 3]);

// A carry that has one owner is added to in place.
$holders = reduce(function ($carry, $n) {
    ob_start();
    debug_zval_dump($carry);
    $carry[] = preg_replace('/.*?refcount\((\d+)\).*/s', '$1', ob_get_clean());
    return $carry;
}, [])([1, 2, 3]);
same(array_slice($holders, 1), ['2', '2']);

same(array_map(fn($f) => $f->describe(), [map('trim'), filter(), flat_map('str_split'), take(3), reduce('max', 0)]), ['map(trim)', 'filter()', 'flat_map(str_split)', 'take(3)', 'reduce(max, 0)']);
foreach ([map('trim'), filter(), flat_map('trim'), take(1), reduce('max')] as $case => $stage) {
    same(signature($stage), 'iterable $items');
    throws(fn() => $stage(new stdClass()), TypeError::class, '*: Argument #1 ($items) must be of type Traversable|array, stdClass given');
    throws(fn() => $stage(), ArgumentCountError::class, 'Missing argument 1 *needs iterable $items');
}
throws(fn() => flat_map('strlen')(['ab']), TypeError::class, 'flat_map(strlen) needs an iterable from its function, int returned');
throws(fn() => take(-1), ValueError::class, '*($count) must be greater than or equal to 0');

$case = 'each call starts afresh';
$leaky = function ($n, $default = [1]) {
    $seen = isset($local) || isset($dynamic) || count($default) > 1;
    extract(['dynamic' => $local = $default[] = $n]);
    return [$seen, func_get_args()];
};
foreach ([$leaky, fn($n) => [...(fn() => yield $n)()], fn(int|string $n = 0) => debug_backtrace()[0]['args']] as $callback) {
    same(Curry\map($callback)([1, 'b', 3]), array_map($callback, [1, 'b', 3]));
}
same(array_map('iterator_to_array', Curry\map(fn($n) => yield $n)([1, 2])), [[1], [2]]);
done();
?>
--EXPECT--
ok
