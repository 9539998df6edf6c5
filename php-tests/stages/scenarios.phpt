--TEST--
Each stage gives the same for an array and for every kind of Traversable
--FILE--
<?php

use function Curry\{all, any, chunk, drop, drop_while, first, group_by, index, key_by, keys, map, sorted, take};
use function Curry\{take_while, to_array, to_list, unique};

require __DIR__ . '/../support/stages.inc';

$holes = [1, 2, 3, 4];
unset($holes[0], $holes[2]);
[$object, $twin] = [new stdClass(), new stdClass()];
$orders = [['item' => 'tea', 'net' => 3], ['item' => 'jam', 'net' => 5], ['item' => 'tea', 'net' => 4]];
$stages = [
    'drop leaves out the first items, and keeps the keys' => [drop(1), ['a', 'k' => 'b', 'c'], ['k' => 'b', 1 => 'c']],
    'drop(0) leaves out nothing' => [drop(0), [3 => 'a'], [3 => 'a']],
    'drop may leave out everything' => [drop(PHP_INT_MAX), [1, 2], []],
    'drop counts items, not holes' => [drop(1), $holes, [3 => 4]],
    'take_while ends before the first item that fails' => [take_while('is_int'), [5 => 1, 'x', 2], [5 => 1]],
    'take_while gives nothing if the first fails' => [take_while('is_int'), ['x', 1], []],
    'take_while goes by truthiness' => [take_while('strval'), [1, 'a', 0, 1], [1, 'a']],
    'drop_while starts at the first item that fails' => [drop_while('is_int'), [1, 'x', 2], [1 => 'x', 2 => 2]],
    'drop_while gives nothing if all pass' => [drop_while('is_int'), [1, 2], []],
    'drop_while tests nothing after the first failure' => [drop_while('strlen'), ['', []], ['', []]],
    'chunk makes lists, the last one shorter' => [chunk(2), ['a' => 1, 9 => 2, 'b' => 3], [[1, 2], [3]]],
    'chunk adds no empty list' => [chunk(2), [1, 2, 3, 4], [[1, 2], [3, 4]]],
    'chunk reserves no room for a huge size' => [chunk(PHP_INT_MAX), $holes, [[2, 4]]],
    'unique keeps the first of each value, and its key' => [unique(), ['b', 'a', 'b', 'c'], ['b', 'a', 3 => 'c']],
    'unique tells types apart' => [unique(), $types = [1, '1', 1.0, true, '01', 0, '', null, false, []], $types],
    'unique compares objects by identity' => [unique(), [$object, $twin, $object], [$object, $twin]],
    'unique compares arrays strictly' => [unique(), [[1], ['1'], [1], [1 => 1]], [[1], ['1'], 3 => [1 => 1]]],
    'unique compares large values to their end' =>
        [unique(), [range(1, 900), range(1, 900), $long = [...range(1, 899), 0]], [range(1, 900), 2 => $long]],
    'unique gives the items, not what they are compared by' => [unique('strtolower'), ['A', 'a'], ['A']],
    'unique takes no new object for a freed one' => [unique(fn() => new stdClass()), [1, 2, 3], [1, 2, 3]],
    'sorted keeps the keys' => [sorted(), [3, 'k' => 1, 2], ['k' => 1, 1 => 2, 0 => 3]],
    'sorted keeps equal items in order' => [sorted('strlen'), ['bb', 'z', 'a'], [1 => 'z', 2 => 'a', 0 => 'bb']],
    'sorted keeps equal items in order when descending' =>
        [sorted('strlen', descending: true), ['a', 'bb', 'c'], [1 => 'bb', 0 => 'a', 2 => 'c']],
    'sorted takes the direction alone' => [sorted(descending: true), [1, 2], [1 => 2, 0 => 1]],
    'sorted goes by several fields through an array' =>
        [sorted(array_values(...)), $orders, [1 => $orders[1], 0 => $orders[0], 2 => $orders[2]]],
    'key_by keeps the values and their order' => [key_by(index('net')), $orders, array_column($orders, null, 'net')],
    'keys gives a list of the keys' => [keys(), ['a' => 1, 7 => 2], ['a', 7]],
    'keys skips holes' => [keys(), $holes, [1, 3]],
];
$endings = [
    'to_list counts from 0' => [to_list(), [5 => 'x', 'k' => null], ['x', null]],
    'to_list closes holes' => [to_list(), $holes, [2, 4]],
    'to_list of nothing is empty' => [to_list(), [], []],
    'to_array keeps the keys and their order' => [to_array(), [5 => 'x', 1 => null], [5 => 'x', 1 => null]],
    'to_array of nothing is empty' => [to_array(), [], []],
    'group_by makes lists, in the order of first appearance' =>
        [group_by(index('item')), $orders, ['tea' => [$orders[0], $orders[2]], 'jam' => [$orders[1]]]],
    'group_by does not sort integer keys' => [group_by('abs'), ['a' => 2, 0, -2], [2 => [2, -2], 0 => [0]]],
    'group_by of nothing is empty' => [group_by('abs'), [], []],
    'first gives a falsy value too' => [first(), [3 => 0, 1], 0],
    'first gives a null item rather than the default' => [first(default: 'none'), [null], null],
    'first gives the item, not the result of the test' => [first('strlen'), ['', 'ab', 'c'], 'ab'],
    'first gives null for no items' => [first(), [], null],
    'first gives the default if none passes' => [first('is_null', 'none'), [1], 'none'],
    'first does not call its default' => [first(default: $abs = abs(...)), [], $abs],
    'any gives true, not the result of the test' => [any('strlen'), ['', 'ab'], true],
    'any is false if none passes' => [any('strlen'), ['', ''], false],
    'any is false for no items' => [any('strlen'), [], false],
    'all gives true, not the result of the test' => [all('strlen'), ['a', 'ab'], true],
    'all is false if one fails' => [all('strlen'), ['a', '', 'b'], false],
    'all is true for no items' => [all('strlen'), [], true],
    'the stages make a report' => [
        pipe(group_by(index('item')), map(pipe(map(index('net')), 'array_sum')), sorted(descending: true), take(1)),
        $orders,
        ['tea' => 7],
    ],
];
foreach (sources() as $source => $from) {
    foreach ($stages as $name => [$stage, $items, $expected]) {
        $case = "$name, for $source";
        same(pairs($stage($from($items))), pairs($expected));

        $case = "{$stage->describe()} is lazy only for a Traversable, for $source";
        same(get_debug_type($stage($from($items))), $source === 'an array' ? 'array' : 'Curry\LazyIterable');

        $case = "{$stage->describe()} gives nothing for no items, for $source";
        same(pairs($stage($from([]))), []);
    }
    foreach ($endings as $name => [$stage, $items, $expected]) {
        $case = "$name, for $source";
        same($stage($from($items)), $expected);

        $case = "$name, at a second call, for $source";
        same($stage($from($items)), $expected);
    }
}

foreach ($stages as $name => [$stage, $items, $expected]) {
    $case = "$name, at a second reading";
    pairs($result = $stage(new ArrayObject($items)));
    same(pairs($result), pairs($expected));

    $case = "$name, after a reading that was broken off";
    first()($result);
    same(pairs($result), pairs($expected));

    $case = "$name, in a reading inside another";
    foreach ($result as $_) {
        same(pairs($result), pairs($expected));
    }

    $case = "$name, after a rewind at the end";
    pairs($iterator = $result->getIterator());
    same(pairs($iterator), pairs($expected));

    $case = "$name, after a rewind on the second item";
    $iterator->rewind();
    $iterator->next();
    same(pairs($iterator), pairs($expected));
}

$cell = 1;
$referring = ['a' => &$cell, 'b' => 2];
$copies = [drop(0), take_while('is_int'), drop_while('is_null'), chunk(2), unique(), sorted(), key_by('strval')];
foreach ([...$copies, to_list(), to_array(), group_by('is_int'), first()] as $stage) {
    foreach (sources() as $source => $from) {
        $case = "{$stage->describe()} reads through a reference, and gives none, for $source";
        $cell = 1;
        $result = settled($stage($from($referring)));
        $cell = 9;
        same($result, $stage(['a' => 1, 'b' => 2]));
    }
}

$case = 'to_list gives no reference for a list either';
$result = to_list()([&$cell]);
$cell = 10;
same($result, [9]);

$case = 'unique takes a reference for the value that it holds';
same(unique()([&$cell, 10]), [10]);

$case = 'unique tells floats apart as memoize does';
$floats = [NAN, NAN, 0.0, -0.0, 0.1 + 0.2, 0.3, 0.3];
$position = Curry\memoize(function ($float) use (&$at) {
    return $at;
});
$firsts = [];
foreach ($floats as $at => $float) {
    $firsts[$position($float)] = true;
}
same(array_keys(unique()($floats)), array_keys($firsts));

$case = 'a lazy result is no JSON until it is a list';
$lazy = sorted()(new ArrayObject([3, 1]));
same($lazy instanceof JsonSerializable, false);
same(json_encode($lazy), '{}');
same(json_encode(to_list()($lazy)), '[1,3]');
done();
?>
--EXPECT--
ok
