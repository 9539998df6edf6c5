--TEST--
Cycles through targets, values, names, stages and caches are collected
--FILE--
<?php

require __DIR__ . '/../support/stages.inc';

/** An iterator that stands on its first item. */
function started(Curry\LazyIterable $items)
{
    $iterator = $items->getIterator();
    $iterator->rewind();
    return $iterator;
}

$cycles = array_map(fn($make) => fn($probe) => $make(fn(...$any) => $probe), all_kinds()) + [
    'value' => fn($probe) => curry('max', [$probe]),
    'name' => fn($probe) => curry(fn(...$any) => 0, name: $probe),
    'reference' => fn($probe) => curry(fn(&$a, $b) => 0)($probe),
    'trailing value' => fn($probe) => partial_right('max', $probe),
    'trailing name' => fn($probe) => partial_right(fn(...$any) => 0, name: $probe),
    'method argument' => fn($probe) => Curry\method('run', name: $probe),
    'once result' => fn($probe) => Curry\tap(fn($f) => $f($probe))(Curry\once('Curry\identity')),
    'memoized result' => fn($probe) => Curry\tap(fn($f) => $f($probe))(Curry\memoize('Curry\identity')),
    'memoized key' => fn($probe) => Curry\tap(fn($f) => $f([$probe]))(Curry\memoize('count')),
    'key function' => fn($probe) => Curry\memoize('abs', key: fn() => $probe),
    'initial value' => fn($probe) => Curry\reduce('max', $probe),
    'lazy callback' => fn($probe) => Curry\map(fn() => $probe)(new ArrayObject()),
    'lazy source' => fn($probe) => Curry\take(1)(Curry\filter()(new ArrayObject([$probe]))),
    'half-way through a lazy result' => function ($probe) {
        $outer = (fn() => yield from Curry\flat_map(fn($item) => [$item, $item])(new ArrayObject([$probe])))();
        $outer->current();
        return $outer;
    },
    'values that sorted has yet to give' =>
        fn($probe) => started(Curry\sorted('is_object')(yielding([0, 1], [1, $probe]))),
    'keys that sorted has yet to give' => fn($probe) => started(Curry\sorted()(yielding([0, 1], [$probe, 2]))),
    'what unique has seen' => fn($probe) => started(Curry\drop(1)(Curry\unique()(yielding([0, $probe], [1, 1])))),
    'a large array that unique has seen' =>
        fn($probe) => started(Curry\drop(1)(Curry\unique()(yielding([0, [...range(1, 999), $probe]], [1, 1])))),
    'what unique compares by' => fn($probe) => started(Curry\unique(fn() => [$probe])(new ArrayIterator([1]))),
    'a full chunk' => fn($probe) => started(Curry\chunk(1)(yielding([0, $probe], [1, 1]))),
    'the last chunk' => fn($probe) => started(Curry\chunk(2)(yielding([0, $probe]))),
    'a chunk that flat_map is half-way through' => fn($probe) =>
        started(pipe(Curry\chunk(2), Curry\flat_map(Curry\identity(...)))(yielding([0, 1], [1, $probe]))),
    'a key that keys gives' => fn($probe) => started(Curry\keys()(yielding([$probe, 1]))),
    'reflector' => fn($probe) =>
        (new ReflectionFunction(pipe(fn(#[Marked] $a) => $probe)))->getParameters()[0]->getAttributes(),
    'clone' => fn($probe) => clone pipe('max', fn() => $probe),
];
foreach ($cycles as $case => $make) {
    $probe = new Probe();
    $probe->held = $make($probe);
    unset($probe);
    same(Probe::$alive, 1);
    gc_collect_cycles();
    same(Probe::$alive, 0);
}
done();
?>
--EXPECT--
ok
