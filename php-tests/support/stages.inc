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

/** Each stage that takes a callback, with one that makes it go through all the positive integers that it is given. */
function callback_stages()
{
    $same = fn($n) => $n;
    return [
        'map' => $same, 'filter' => $same, 'flat_map' => fn($n) => [$n], 'take_while' => $same, 'drop_while' => $same,
        'unique' => $same, 'sorted' => fn($n) => -$n, 'key_by' => fn($n) => "k$n", 'group_by' => fn($n) => $n % 2,
        'first' => fn($n) => false, 'any' => fn($n) => false, 'all' => $same, 'reduce' => fn($all, $n) => $all + $n,
    ];
}
