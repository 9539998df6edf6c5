<?php

namespace Curry;

/**
 * What map(), filter(), flat_map() and take() give for a Traversable. It runs nothing until it is iterated.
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
}
