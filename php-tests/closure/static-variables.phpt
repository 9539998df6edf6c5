--TEST--
call() shares static variables with the original, as PHP's does
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';

$host = new Relay();
$makers = [
    fn() => function () {
        static $n = 0;
        return ++$n;
    },
    function () {
        $n = 0;
        return function () use (&$n) {
            return ++$n;
        };
    },
    fn() => function ($again = null) {
        static $n = 0;
        $n++;
        gc_collect_cycles();
        return $again ? $again() : $n;
    },
    fn() => function () {
        static $n = 0;
        yield ++$n;
    },
];
$story = function ($f) use ($host) {
    $results = [$f->call($host, $f), $f->call($host), $f(), $f->bindTo($host)(), $f->call($host), $f()];
    return array_map(fn($result) => $result instanceof Generator ? $result->current() : $result, $results);
};
foreach ($makers as $case => $make) {
    same([$story(pipe($make())), $story(curry(pipe($make())))], array_fill(0, 2, $story($make())));
}
unset($case);

// A step that comes out of the call outlives the original.
$step = curry(function ($a, $b) {
    static $seen = [];
    return $seen[] = $a . $b;
})->call($host, 'a');
gc_collect_cycles();
same($step('b'), 'ab');
same(run_php('<?php pipe(function () { static $a = [1]; $a[] = 2; eval("function curry() {}"); })->call(new class {});', [], 'USE_ZEND_ALLOC=0')[-2], '5');
done();
?>
--EXPECT--
ok
