--TEST--
A target may suspend a Fiber or return a generator
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';

foreach (calling_kinds() as $kind => $make) {
    foreach (['resume', 'throw', 'destroy'] as $ending) {
        $case = "$kind: $ending a suspended Fiber";
        $log = [];
        $probe = new Probe();
        [$function, $arguments] = $make(function (...$any) use ($probe, &$log) {
            try {
                $log[] = Fiber::suspend();
            } finally {
                $log[] = 'left';
            }
        });
        $fiber = new Fiber($function);
        $fiber->start(...$arguments);
        unset($function, $arguments, $probe);
        gc_collect_cycles();
        match ($ending) {
            'resume' => $fiber->resume('resumed'),
            'throw' => caught(fn() => $fiber->throw(new Exception())),
            'destroy' => null,
        };
        unset($fiber);
        same($log, $ending === 'resume' ? ['resumed', 'left'] : ['left']);
        same(Probe::$alive, 0);
    }

    $case = "$kind: a generator outlives the function";
    $probe = new Probe();
    $produce = fn(...$any) => yield $probe::class;
    [$function, $arguments] = $make(pipe($produce, function ($made) use (&$generator) {
        $generator = $made;
    }));
    $function(...$arguments);
    unset($function, $arguments, $probe, $produce);
    same(iterator_to_array($generator), ['Probe']);
    $generator = null;
    same(Probe::$alive, 0);
}
done();
?>
--EXPECT--
ok
