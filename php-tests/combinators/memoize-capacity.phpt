--TEST--
Past its capacity, memoize drops the least recently used entry
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';

mt_srand(1);
foreach ([1, 2, 7, 64] as $capacity) {
    [$recent, $missed] = [[], false];
    $function = Curry\memoize(function ($key) use (&$missed) {
        $missed = true;
        return $key;
    }, $capacity);
    for ($i = 0; $i < scaled(20000); $i++) {
        $number = mt_rand(0, $capacity + 3);
        $key = [$number, "s$number", [$number]][$number % 3];
        $missed = false;

        $case = "a key gives its own result, at capacity $capacity, call $i";
        same($function($key), $key);

        $case = "only the most recently used keys are remembered, at capacity $capacity, call $i";
        same($missed, !isset($recent[$number]));

        unset($recent[$number]);
        $recent = array_slice($recent + [$number => true], -$capacity, null, true);
    }
}

$case = "an evicted result's destructor may use the cache";
$function = Curry\memoize(function ($key) use (&$function) {
    return new Probe($key < 5 ? fn() => $function($key + 10) : null);
}, 2);
array_map(fn($key) => (bool) $function($key), range(0, 9));
same(Probe::$alive, 2);

$case = 'a capacity must be positive';
throws(fn() => Curry\memoize('abs', 0), ValueError::class, '*($capacity) must be greater than or equal to 1');
done();
?>
--EXPECT--
ok
