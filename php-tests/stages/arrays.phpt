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
$arrays = [
    'an empty array' => [],
    'a list' => [0, 1, 2],
    'a list with holes' => $holes,
    'keys out of order' => [9 => 1, 3 => 0, -1 => 2],
    'mixed keys and a reference' => ['a' => 1, 7 => 2, 'b' => &$cell],
    'a long list' => range(0, 99),
];
[$double, $odd] = [fn($n) => $n * 2, fn($n) => $n % 2];
foreach ($arrays as $array => $items) {
    $twins = [
        'map' => [map($double), array_map($double, $items)],
        'filter' => [filter($odd), array_filter($items, $odd)],
        'filter without a test' => [filter(), array_filter($items)],
        'take' => [take(2), array_slice($items, 0, 2, true)],
    ];
    foreach ($twins as $name => [$stage, $expected]) {
        $case = "$name gives what PHP's own function does, for $array";
        $result = $stage($items, 'key');
        same($result, $expected);

        $case = "$name leaves the same next key as PHP's own function, for $array";
        $result[] = $expected[] = 'next';
        same($result, $expected);
    }

    $case = "reduce folds from the left, for $array";
    same(reduce(fn($all, $n) => "$all$n", '>')($items), '>' . implode($items));

    $case = "flat_map joins arrays and iterators into a list, for $array";
    $oddTwice = flat_map(fn($n) => $n % 2 ? ['x' => $n, 'y' => $n] : new ArrayIterator([]));
    $expected = array_merge(...array_map(fn($n) => [$n, $n], array_values(array_filter($items, $odd))));
    same($oddTwice(items: $items), $expected);
}

$case = 'callbacks coerce their arguments, though this file is strict';
same(map('strlen')([12]), [2]);
same(filter(fn(string $s) => $s)([0, 1]), [1 => 1]);
same(reduce(fn(int $a, int $b) => $a + $b, '1')(['2']), 3);
same([...map(fn(string $s) => $s)(new ArrayIterator([1]))], ['1']);

$case = 'a callback is not given the key';
same(map(fn(...$all) => $all)(['k' => 1]), ['k' => [1]]);
same(reduce(fn(...$all) => $all)(['k' => 1]), [null, 1]);

$case = 'reduce gives its initial value for no items';
same(reduce('max', 5)([]), 5);

$case = 'a callback that takes a reference cannot change the source';
same(map('array_pop')($nested = [[1, 2]]), [2]);
same($nested, [[1, 2]]);

$case = 'a stage walks the array as it was given, whatever becomes of the variable';
$walked = range(1, 3);
$spoil = function ($n) use (&$walked) {
    $walked = $n === 1 ? [...$walked, 9] : null;
    return $n;
};
same(map($spoil)($walked), [1, 2, 3]);

$case = 'a carry that has one owner is added to in place';
$holders = reduce(function ($carry, $n) {
    ob_start();
    debug_zval_dump($carry);
    $carry[] = preg_replace('/.*?refcount\((\d+)\).*/s', '$1', ob_get_clean());
    return $carry;
}, [])([1, 2, 3]);
same(array_slice($holders, 1), ['2', '2']);

$case = 'a stage describes itself as it was written';
same(map('trim')->describe(), 'map(trim)');
same(filter()->describe(), 'filter()');
same(flat_map('str_split')->describe(), 'flat_map(str_split)');
same(take(3)->describe(), 'take(3)');
same(reduce('max', 0)->describe(), 'reduce(max, 0)');

foreach ([map('trim'), filter(), flat_map('trim'), take(1), reduce('max')] as $stage) {
    $case = "{$stage->describe()} needs one iterable";
    same(signature($stage), 'iterable $items');
    throws(
        fn() => $stage(new stdClass()),
        TypeError::class,
        '*: Argument #1 ($items) must be of type Traversable|array, stdClass given',
    );
    throws(fn() => $stage(), ArgumentCountError::class, 'Missing argument 1 *needs iterable $items');
}

$case = 'the function of flat_map must return an iterable';
throws(
    fn() => flat_map('strlen')(['ab']),
    TypeError::class,
    'flat_map(strlen) needs an iterable from its function, int returned',
);

$case = 'take refuses a negative count';
throws(fn() => take(-1), ValueError::class, '*($count) must be greater than or equal to 0');

$leaky = function ($n, $default = [1]) {
    $seen = isset($local) || isset($dynamic) || count($default) > 1;
    extract(['dynamic' => $local = $default[] = $n]);
    return [$seen, func_get_args()];
};
$callbacks = [
    'variables and defaults' => $leaky,
    'an inner generator' => fn($n) => [...(fn() => yield $n)()],
    'the arguments in a backtrace' => fn(int|string $n = 0) => debug_backtrace()[0]['args'],
];
foreach ($callbacks as $name => $callback) {
    $case = "each call starts afresh: $name";
    same(map($callback)([1, 'b', 3]), array_map($callback, [1, 'b', 3]));
}

$case = 'a callback that yields gives each item its own generator';
same(array_map('iterator_to_array', map(fn($n) => yield $n)([1, 2])), [[1], [2]]);
done();
?>
--EXPECT--
ok
