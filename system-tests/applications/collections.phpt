--TEST--
The stages read Laravel's two collections, and agree with their methods
--FILE--
<?php

use Illuminate\Support\{Collection, LazyCollection};

use function Curry\{all, any, chunk, drop, drop_while, first, group_by, index, key_by, keys, map, sorted, take};
use function Curry\{average, counted, joined, last, maximum, minimum, sum, summary};
use function Curry\{take_while, to_array, to_list, unique, with_key};

require __DIR__ . '/load.inc';
require __DIR__ . '/../../php-tests/support/stages.inc';
require SHARE . '/php/Illuminate/Collections/helpers.php';

$orders = [
    'a' => ['id' => 7, 'item' => 'tea', 'net' => 3],
    'b' => ['id' => 8, 'item' => 'jam', 'net' => 5],
    'c' => ['id' => 9, 'item' => 'tea', 'net' => 3],
];
$cheap = fn($order) => $order['net'] < 5;
$label = fn($order, $key) => "$key: $order[item]";
$twins = [
    [drop(1), fn($all) => $all->skip(1)->all()],
    [take_while($cheap), fn($all) => $all->takeWhile($cheap)->all()],
    [drop_while($cheap), fn($all) => $all->skipWhile($cheap)->all()],
    [chunk(2), fn($all) => $all->chunk(2)->map(fn($chunk) => $chunk->values()->all())->all()],
    [unique(index('item')), fn($all) => $all->uniqueStrict('item')->all()],
    [sorted(index('net')), fn($all) => $all->sortBy('net')->all()],
    [sorted(index('net'), descending: true), fn($all) => $all->sortByDesc('net')->all()],
    [key_by(index('id')), fn($all) => $all->keyBy('id')->all()],
    [keys(), fn($all) => $all->keys()->all()],
    [to_list(), fn($all) => $all->values()->all()],
    [to_array(), fn($all) => $all->all()],
    [group_by(index('item')), fn($all) => $all->groupBy('item')->toArray()],
    [first($cheap), fn($all) => $all->first($cheap)],
    [any($cheap), fn($all) => $all->contains($cheap)],
    [all($cheap), fn($all) => $all->every($cheap)],
    [map(with_key($label)), fn($all) => $all->map($label)->all()],
    [last($cheap), fn($all) => $all->last($cheap)],
    [pipe(map(index('item')), joined(', ')), fn($all) => $all->implode('item', ', ')],
    [group_by(index('item'), counted()), fn($all) => $all->countBy('item')->all()],
    [
        pipe(sorted([index('net'), index('id')], descending: [false, true], limit: 2), Curry\to_list()),
        fn($all) => $all->sortBy([['net', 'asc'], ['id', 'desc']])->take(2)->values()->all(),
    ],
    [
        group_by(index('item'), summary([sum($id = index('id')), average($id), minimum($id), maximum($id)])),
        fn($all) => $all->groupBy('item')
            ->map(fn($group) => [$group->sum('id'), $group->avg('id'), $group->min('id'), $group->max('id')])->all(),
    ],
];
foreach ([new Collection($orders), new LazyCollection(fn() => yield from $orders)] as $collection) {
    $class = $collection::class;
    foreach ($twins as [$stage, $method]) {
        $case = "{$stage->describe()} agrees with the method of $class";
        same(settled($stage($collection)), $method($collection));
    }

    $case = "$class turns lazy";
    $nets = map(index('net'))($collection);
    same($nets::class, Curry\LazyIterable::class);

    $case = "JSON comes after to_list(), for $class";
    same(json_encode($nets), '{}');
    same(json_encode(to_list()($nets)), '[3,5,3]');

    $case = "$class can be made from a lazy result";
    same($class::make($nets)->all(), ['a' => 3, 'b' => 5, 'c' => 3]);

    $case = "$class can pipe itself through the stages";
    same($collection->pipe(pipe(sorted(index('net'), descending: true), keys(), first())), 'b');

    $case = "a stage can be the callback of $class, which passes a key too";
    same($collection->map(to_list())->first(), [7, 'tea', 3]);
}

$case = 'an endless LazyCollection is read only as far as is needed';
$endless = new LazyCollection(function () use (&$pulled) {
    yield from naturals($pulled);
});
same(pipe(drop(1), chunk(2), take(2), to_list())($endless), [[2, 3], [4, 5]]);
same($pulled, 5);

$case = 'a LazyCollection over a lazy result stays lazy';
same((new LazyCollection(fn() => yield from chunk(2)($endless)))->first(), [1, 2]);
same($pulled, 2);

$case = 'a summary reads a LazyCollection once, and no further than it needs';
same(summary([first(), pipe(take(3), sum())])($endless), [1, 6]);
same($pulled, 3);

$case = 'to_array refuses the repeated keys that all() loses silently';
$pages = new LazyCollection(fn() => yielding([0, 'a'], [0, 'b']));
same($pages->all(), ['b']);
throws(fn() => to_array()($pages), ValueError::class, '*to_list()*');
done();
?>
--EXPECT--
ok
