--TEST--
call() shares static variables with the original, as PHP's does
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';

$host = new Relay();
$makers = [
    'a static variable' => fn() => function () {
        static $n = 0;
        return ++$n;
    },
    'a variable used by reference' => function () {
        $n = 0;
        return function () use (&$n) {
            return ++$n;
        };
    },
    'the static variable of a closure that is entered again' => fn() => function ($again = null) {
        static $n = 0;
        $n++;
        gc_collect_cycles();
        return $again ? $again() : $n;
    },
    'the static variable of a generator' => fn() => function () {
        static $n = 0;
        yield ++$n;
    },
];
$story = function ($f) use ($host) {
    $results = [$f->call($host, $f), $f->call($host), $f(), $f->bindTo($host)(), $f->call($host), $f()];
    return array_map(fn($result) => $result instanceof Generator ? $result->current() : $result, $results);
};
foreach ($makers as $name => $make) {
    $case = "$name counts as in the plain closure";
    same($story(pipe($make())), $story($make()));
    same($story(curry(pipe($make()))), $story($make()));
}

$case = 'a step that comes out of the call outlives the original';
$step = curry(function ($a, $b) {
    static $seen = [];
    return $seen[] = $a . $b;
})->call($host, 'a');
gc_collect_cycles();
same($step('b'), 'ab');

$case = 'a fatal error during the call ends PHP without a crash';
$script = <<<'PHP'
    <?php pipe(function () { static $a = [1]; $a[] = 2; eval("function curry() {}"); })->call(new class {});
    PHP;
same(run_php($script, [], 'USE_ZEND_ALLOC=0')[-2], '5');
done();
?>
--EXPECT--
ok
