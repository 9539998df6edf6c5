--TEST--
Freeing a nest of any depth does not crash, and frees all of it
--INI--
memory_limit=-1
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';

$links = [
    'target' => fn($inner) => Curry\flip($inner),
    'value' => fn($inner) => curry('max', $inner),
    'array' => fn($inner) => partial_right('max', [[$inner]]),
    'name' => fn($inner) => Curry\method('run', name: $inner),
    'closure' => fn($inner) => curry(fn() => $inner),
    'object' => fn($inner) => curry([new Relay($inner), 'magic']),
    'cache' => fn($inner) => Curry\tap(fn($f) => $f($inner))(Curry\memoize('is_object')),
    'lazy callback' => fn($inner) => Curry\map(Curry\always($inner))(new EmptyIterator()),
    'lazy source' => fn($inner) => Curry\take(1)($inner instanceof Closure ? new ArrayObject([$inner]) : $inner),
    'lazy through an iterator' => fn($inner) => Curry\filter()(
        new IteratorIterator($inner instanceof Closure ? new ArrayObject([$inner]) : $inner),
    ),
    'busy destructor' => fn($inner) => curry('max', [new Probe(fn() => curry('abs', [1])), $inner]),
];
$nest = function ($link, $probe, $depth = 150000) {
    for ($inner = curry('max', $probe), $i = scaled($depth); $i > 0; $i--) {
        $inner = $link($inner);
    }
    return $inner;
};
foreach ($links as $name => $link) {
    $case = "$name: dropped";
    $nest($link, new Probe());
    same(Probe::$alive, 0);

    $case = "$name: dropped in a Fiber, with the collector running";
    (new Fiber(fn() => (bool) $nest($link, new Probe(gc_collect_cycles(...)))))->start();
    same(Probe::$alive, 0);

    $case = "$name: collected";
    $probe = new Probe();
    $probe->held = $nest($link, $probe);
    unset($probe);
    gc_collect_cycles();
    gc_collect_cycles();
    same(Probe::$alive, 0);
}

// A small stack makes a short nest deep enough.
ini_set('fiber.stack_size', '256K');
foreach (all_kinds() as $kind => $make) {
    $link = fn($inner) => $make(fn(...$any) => $inner)[0];

    $case = "$kind: dropped";
    (new Fiber(fn() => (bool) $nest($link, new Probe(), 5000)))->start();
    same(Probe::$alive, 0);

    $case = "$kind: collected";
    $probe = new Probe();
    $probe->held = $nest($link, $probe, 5000);
    unset($probe);
    (new Fiber(fn() => gc_collect_cycles() + gc_collect_cycles()))->start();
    same(Probe::$alive, 0);
}
ini_restore('fiber.stack_size');

$case = 'the collector frees a second nest while the first is being freed';
$garbage = new stdClass();
$garbage->held = $nest($links['array'], $garbage);
$weak = WeakReference::create($garbage);
$first = $nest($links['array'], new Probe(function () use (&$garbage) {
    $garbage = null;
    gc_collect_cycles();
}));
unset($first);
same($weak->get(), null);

$case = 'a nest is left for shutdown';
define('LEFT_FOR_SHUTDOWN', $nest($links['closure'], null));
done();
?>
--EXPECT--
ok
