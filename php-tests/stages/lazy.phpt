--TEST--
The stages over a Traversable give a lazy one
--INI--
memory_limit=-1
--FILE--
<?php

use function Curry\{filter, flat_map, map, reduce, take};

require __DIR__ . '/../support/kinds.inc';

function pairs(iterable $items)
{
    $pairs = [];
    foreach ($items as $key => $value) {
        $pairs[] = [$key, $value];
    }
    return $pairs;
}

$object = new stdClass();
$odd = function () use ($object) {
    yield from ['a' => 1];
    yield from ['a' => 2];
    yield $object => 3;
    yield [1.5] => 4;
};
same(pairs(pipe(map('strval'), filter(), take(9))($odd())), [['a', '1'], ['a', '2'], [$object, '3'], [[1.5], '4']]);

$again = map('abs')(new ArrayObject([-1, -2]));
same([[...$again], max(...$again), iterator_to_array((fn() => yield from $again)()), reduce('max')($again)], [[1, 2], 2, [1, 2], 2]);
same(array_map(fn($outer) => [...$again], [...$again]), [[1, 2], [1, 2]]);
same([...new LimitIterator(new IteratorIterator($again), 1)], [2]);
$iterator = $again->getIterator();
same([$iterator->current(), $iterator->next(), $iterator->key(), $iterator->next(), $iterator->valid(), $iterator->rewind(), $iterator->current()], [1, null, 1, null, false, null, 1]);
$spent = $odd();
pairs($once = map('abs')($spent));
throws(fn() => pairs($once), Exception::class, caught(fn() => pairs($spent))->getMessage());
same(pairs(take(0)($spent)), []);

same([$again::class, $again instanceof IteratorAggregate, $again == map('abs')($again)], ['Curry\LazyIterable', true, false]);
throws(fn() => new Curry\LazyIterable(), Error::class, 'Instantiation of class Curry\LazyIterable is not allowed');
throws(fn() => serialize($again), Exception::class, "Serialization of 'Curry\LazyIterable' is not allowed");
throws(fn() => clone $again, Error::class, 'Trying to clone an uncloneable object*');
throws(function () use ($again) {
    foreach ($again as &$item) {
    }
}, Error::class, 'An iterator cannot be used with foreach by reference');

// An exception ends the iteration, and a callback cannot advance the iterator that runs it.
$iterator = map(function ($n) use (&$iterator) {
    return $n ? $iterator->next() : 'first';
})(new ArrayIterator([0, 1, 0]))->getIterator();
throws(fn() => $iterator->next(), Error::class, 'Cannot advance an iterator that is already running');
same($iterator->valid(), false);

// It holds one item at a time, and lets go of everything when it is abandoned.
$probes = function () {
    while (true) {
        yield 1;
    }
};
foreach (map(fn() => [Probe::$alive, new Probe()])($probes()) as $key => [$alive]) {
    if ($key === 3) {
        break;
    }
}
same([$alive, Probe::$alive], [0, 0]);

$fiber = new Fiber(fn() => [...map('Fiber::suspend')(new ArrayIterator(['a', 'b']))]);
same([$fiber->start(), [...$again], $fiber->resume(1), $fiber->resume(2), $fiber->getReturn()], ['a', [1, 2], 'b', null, [1, 2]]);

$naturals = function () {
    for ($n = 0;; $n++) {
        yield $n;
    }
};
// The margin is for the JIT, which compiles on this heap.
memory_reset_peak_usage();
$before = memory_get_usage();
$count = iterator_count(pipe(map(fn($n) => [$n]), filter(), take(scaled(10000000)))($naturals()));
same([$count, memory_get_peak_usage() - $before < 1000000], [scaled(10000000), true]);

$stages = [map(fn($n) => $n + 1), flat_map(fn($n) => [$n]), take(1)];
$deep = array_reduce(range(1, 3 * scaled(50000)), fn($items, $n) => $stages[$n % 3]($items), $naturals());
same([...$deep], [scaled(50000)]);
$wrapped = array_reduce(range(1, 30000), fn($items) => filter()(new IteratorIterator($items)), $again);
throws(fn() => [...$wrapped], Error::class, 'Maximum call stack size *');
done();
?>
--EXPECT--
ok
