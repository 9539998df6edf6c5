--TEST--
A stage's callback or source may throw, suspend a Fiber, change the source, or run the stage again
--FILE--
<?php

require __DIR__ . '/../support/stages.inc';

$items = ['a' => 3, 'b' => 1, 'c' => 2];
foreach (callback_stages() as $name => $function) {
    $expected = StageModel::apply($name, [$function], $items);
    $after = fn($action) => fn(...$all) => [$action(end($all)), $function(...$all)][1];
    $doing = fn($action) => "Curry\\$name"($after($action));
    foreach (sources() as $source => $from) {
        $case = "the callback's own exception comes out of $name, for $source";
        [$error, $seen] = [new LogicException(), new ArrayObject()];
        $stage = $doing(fn($n) => ($seen[] = $n) === 1 && count($seen) === 2 ? throw $error : null);
        same(caught(fn() => settled($stage($from($items)))), $error);

        $case = "$name calls nothing after an exception, for $source";
        same((array) $seen, [3, 1]);

        $case = "$name starts afresh after an exception, for $source";
        same(settled($stage($from($items))), $expected);

        $case = "the callback of $name may run the same stage again, for $source";
        $inner = [];
        $stage = $doing(function ($n) use (&$stage, &$inner, $from) {
            $n === 1 && $inner = settled($stage($from([3, 9])));
        });
        same(settled($stage($from($items))), $expected);
        same($inner, StageModel::apply($name, [$function], [3, 9]));

        $case = "two Fibers may take turns in one $name, for $source";
        $stage = $doing(Fiber::suspend(...));
        $start = fn($items) => Curry\tap(Curry\method('start'))(new Fiber(fn() => settled($stage($from($items)))));
        [$one, $other] = [$start($items), $start([3, 5, 4])];
        while (!$one->isTerminated()) {
            gc_collect_cycles();
            $one->resume();
            $other->resume();
        }
        same($one->getReturn(), $expected);
        same($other->getReturn(), StageModel::apply($name, [$function], [3, 5, 4]));

        $case = "the callback of $name may drop the stage, for $source";
        $stage = $doing(function () use (&$stage) {
            $stage = null;
            gc_collect_cycles();
        });
        same(settled($stage($from($items))), $expected);
        unset($stage);
    }

    $case = "$name walks an array as it was given, whatever becomes of the variable";
    $walked = [...$items, 'd' => 4];
    unset($walked['d']);
    same($doing(function ($n) use (&$walked) {
        $walked = $n === 3 ? ['z' => 9] : null;
    })($walked), $expected);

    $changes = [
        'adds to' => fn($object, $n) => $n === 3 && $object['d'] = 4,
        'removes from' => fn($object) => $object->offsetUnset('c'),
        'overwrites' => fn($object) => $object['c'] = 7,
        'replaces' => fn($object, $n) => $n === 1 && $object->exchangeArray([]),
    ];
    foreach ($changes as $how => $change) {
        $case = "$name sees what foreach sees when its callback $how an ArrayObject";
        [$ours, $plain] = [new ArrayObject($items), new ArrayObject($items)];
        $model = StageModel::apply($name, [$after(fn($n) => $change($plain, $n))], $plain);
        same(
            settled($doing(fn($n) => $change($ours, $n))($ours)),
            $model instanceof Generator ? iterator_to_array($model) : $model,
        );
    }

    $case = "$name keeps the value that its callback saw, though the callback overwrites the reference";
    $cell = 3;
    same($doing(function () use (&$cell) {
        $cell = 'changed';
    })(['a' => &$cell] + $items), $expected);
}

$holding = [
    Curry\chunk(9), Curry\unique(), Curry\sorted(), Curry\sorted(fn($probe) => [$probe]), Curry\to_list(),
    Curry\to_array(), Curry\group_by('is_object'),
];
$probes = function (Closure $then) {
    yield new Probe();
    yield new Probe();
    $then();
};
foreach ($holding as $stage) {
    $case = "{$stage->describe()} passes on the exception of its source";
    $failing = fn() => throw new LogicException('source');
    throws(fn() => settled($stage($probes($failing))), LogicException::class, 'source');

    $case = "{$stage->describe()} lets go of its items when its source throws";
    same(Probe::$alive, 0);

    $case = "{$stage->describe()} keeps its items through a collection while its source is suspended";
    $fiber = new Fiber(fn() => settled($stage($probes(Fiber::suspend(...)))));
    $fiber->start();
    gc_collect_cycles();
    same(Probe::$alive, 2);

    $case = "{$stage->describe()} lets go of its items with its Fiber";
    unset($fiber);
    same(Probe::$alive, 0);
}

$bombs = function () {
    yield new Probe(fn() => throw new LogicException('destructor'));
    yield new Probe();
};
$dropping = [Curry\drop(9), Curry\drop_while('is_object'), Curry\keys(), Curry\first('is_int'), Curry\all('is_object')];
foreach ([...$dropping, Curry\unique('is_object'), pipe(Curry\sorted('is_object'), Curry\drop(9))] as $stage) {
    $case = "the exception of an item's destructor comes out of {$stage->describe()}";
    throws(fn() => settled($stage($bombs())), LogicException::class, 'destructor');

    $case = "{$stage->describe()} lets go of the other items when a destructor throws";
    same(Probe::$alive, 0);
}

foreach (['sorted', 'unique', 'take_while', 'key_by'] as $name) {
    $case = "the callback of $name cannot rewind the iterator that runs it";
    $iterator = "Curry\\$name"(function () use (&$iterator) {
        $iterator->rewind();
    })(new ArrayObject([1, 2]))->getIterator();
    throws($iterator->rewind(...), Error::class, 'Cannot * an iterator that is already running');
}
done();
?>
--EXPECT--
ok
