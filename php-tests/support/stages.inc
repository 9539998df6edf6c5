<?php

require_once __DIR__ . '/kinds.inc';

/** Every key with its value, where an array would lose the repeated ones. */
function pairs(iterable $items)
{
    $pairs = [];
    foreach ($items as $key => $value) {
        $pairs[] = [$key, $value];
    }
    return $pairs;
}

/** The inverse of pairs(). */
function yielding(array ...$pairs)
{
    foreach ($pairs as [$key, $value]) {
        yield $key => $value;
    }
}

function naturals(&$pulled = 0)
{
    for ($pulled = 1;; $pulled++) {
        yield $pulled;
    }
}

/** A lazy result as an array, and any other as it is. */
function settled($result)
{
    return $result instanceof Curry\LazyIterable ? iterator_to_array($result) : $result;
}

/** The ways in which the items of an array can reach a stage. */
function sources()
{
    return [
        'an array' => fn(array $items) => $items,
        'an ArrayIterator' => fn(array $items) => new ArrayIterator($items),
        'a generator' => fn(array $items) => yield from $items,
        'a lazy result' => fn(array $items) => Curry\drop(0)(new ArrayObject($items)),
    ];
}

/** The role of a function's first parameter in its model. */
function first_role($name)
{
    return role(StageModel::parameters()[$name][0]);
}

/** Each function that needs only a callback, with one that takes it through all the positive integers that it gets. */
function callback_stages()
{
    $callbacks = [
        'function' => fn($n) => $n, 'fold' => fn($all, $n) => $all + $n, 'test' => fn($n) => $n,
        'wanted' => fn($n) => false, 'toKey' => fn($n) => "k$n", 'toRank' => fn($n) => -$n, 'toItems' => fn($n) => [$n],
        'toNumber' => fn($n) => $n / 2, 'action' => fn($n) => false,
    ];
    $needsOnlyCallback = fn($all) =>
        isset($all[0], $callbacks[$all[0]->name]) && ($all[1] ?? null)?->isOptional() !== false;
    return array_map(fn($all) => $callbacks[$all[0]->name], array_filter(StageModel::parameters(), $needsOnlyCallback));
}
