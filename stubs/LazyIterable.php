<?php

namespace Curry;

/**
 * What a stage such as map() or filter() gives for a Traversable. It runs nothing until it is iterated.
 *
 * @template-covariant TKey
 * @template-covariant TValue
 * @implements \IteratorAggregate<TKey, TValue>
 */
final class LazyIterable implements \IteratorAggregate
{
    /** @return \Iterator<TKey, TValue> */
    public function getIterator(): \Iterator
    {
    }

    /**
     * What var_dump() shows: its stages and its source's class.
     *
     * @return array<string, mixed>
     */
    public function __debugInfo(): array
    {
    }
}
