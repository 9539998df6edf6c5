--TEST--
The stages over a Traversable give a lazy one
--INI--
memory_limit=-1
--FILE--
<?php

use function Curry\{filter, flat_map, map, reduce, take};

require __DIR__ . '/../support/stages.inc';

$case = 'keys pass through, even repeated ones and those that no array can hold';
$object = new stdClass();
$oddKeys = function () use ($object) {
    yield from ['a' => 1];
    yield from ['a' => 2];
    yield $object => 3;
    yield [1.5] => 4;
};
same(pairs(pipe(map('strval'), filter(), take(9))($oddKeys())), [['a', '1'], ['a', '2'], [$object, '3'], [[1.5], '4']]);

$case = 'a result can be read again if its source can, by whatever takes a Traversable';
$again = map('abs')(new ArrayObject([-1, -2]));
same([...$again], [1, 2]);
same(max(...$again), 2);
same(iterator_to_array((fn() => yield from $again)()), [1, 2]);
same(reduce('max')($again), 2);
same(array_map(fn($outer) => [...$again], [...$again]), [[1, 2], [1, 2]]);
same([...new LimitIterator(new IteratorIterator($again), 1)], [2]);

$case = 'an iterator starts at the first item without a rewind';
$iterator = $again->getIterator();
same($iterator->current(), 1);

$case = 'next() moves an iterator on by one item';
same($iterator->next(), null);
same($iterator->key(), 1);

$case = 'an iterator is not valid past its last item';
same($iterator->next(), null);
same($iterator->valid(), false);

$case = 'rewind() starts a finished iterator again';
same($iterator->rewind(), null);
same($iterator->current(), 1);

$case = "a second reading of a generator gives PHP's own error";
$spent = $oddKeys();
pairs($once = map('abs')($spent));
throws(fn() => pairs($once), Exception::class, caught(fn() => pairs($spent))->getMessage());

$case = 'take(0) does not touch its source';
same(pairs(take(0)($spent)), []);

$case = 'a result is a LazyIterable, which is an IteratorAggregate';
same($again::class, 'Curry\LazyIterable');
same($again instanceof IteratorAggregate, true);

$case = 'two results are not equal, though their items are';
same($again == map('abs')($again), false);

$case = 'a LazyIterable cannot be constructed, serialized or cloned';
throws(fn() => new Curry\LazyIterable(), Error::class, 'Instantiation of class Curry\LazyIterable is not allowed');
throws(fn() => serialize($again), Exception::class, "Serialization of 'Curry\LazyIterable' is not allowed");
throws(fn() => clone $again, Error::class, 'Trying to clone an uncloneable object*');

$case = 'a result cannot be read by reference';
throws(function () use ($again) {
    foreach ($again as &$item) {
    }
}, Error::class, 'An iterator cannot be used with foreach by reference');

$case = 'a callback cannot advance the iterator that runs it';
$iterator = map(function ($n) use (&$iterator) {
    return $n ? $iterator->next() : 'first';
})(new ArrayIterator([0, 1, 0]))->getIterator();
throws(fn() => $iterator->next(), Error::class, 'Cannot advance an iterator that is already running');

$case = 'an exception ends the iteration';
same($iterator->valid(), false);

$case = 'an iteration lets go of one item before it makes the next';
$endless = function () {
    while (true) {
        yield 1;
    }
};
foreach (map(fn() => [Probe::$alive, new Probe()])($endless()) as $key => [$alive]) {
    if ($key === 3) {
        break;
    }
}
same($alive, 0);

$case = 'an abandoned iteration lets go of everything';
same(Probe::$alive, 0);

$case = 'a callback may suspend its fiber';
$fiber = new Fiber(fn() => [...map('Fiber::suspend')(new ArrayIterator(['a', 'b']))]);
same($fiber->start(), 'a');

$case = 'another iteration can run while one is suspended';
same([...$again], [1, 2]);

$case = 'a suspended iteration goes on where it stopped';
same($fiber->resume(1), 'b');
same($fiber->resume(2), null);
same($fiber->getReturn(), [1, 2]);

$case = 'a long iteration runs in constant memory';
$naturals = function () {
    for ($n = 0;; $n++) {
        yield $n;
    }
};
memory_reset_peak_usage();
$before = memory_get_usage();
$count = iterator_count(pipe(map(fn($n) => [$n]), filter(), take(scaled(10000000)))($naturals()));
// The margin is for the JIT, which compiles on this heap.
same(memory_get_peak_usage() - $before < 1000000, true);
same($count, scaled(10000000));

$case = 'a deep nest of stages needs no native stack';
$stages = [map(fn($n) => $n + 1), flat_map(fn($n) => [$n]), take(1)];
$deep = array_reduce(range(1, 3 * scaled(50000)), fn($items, $n) => $stages[$n % 3]($items), $naturals());
same([...$deep], [scaled(50000)]);

$case = "a deep nest through PHP's own iterators throws before the stack runs out";
$wrapped = array_reduce(range(1, 30000), fn($items) => filter()(new IteratorIterator($items)), $again);
throws(fn() => [...$wrapped], Error::class, 'Maximum call stack size *');
done();
?>
--EXPECT--
ok
