--TEST--
Past its capacity, memoize drops the least recently used entry
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';

mt_srand(1);
foreach ([1, 2, 7, 64] as $case) {
    [$recent, $missed] = [[], false];
    $function = Curry\memoize(function ($key) use (&$missed) {
        $missed = true;
        return $key;
    }, $case);
    for ($i = 0; $i < scaled(20000); $i++) {
        $number = mt_rand(0, $case + 3);
        $key = [$number, "s$number", [$number]][$number % 3];
        $missed = false;
        same([$function($key), $missed], [$key, !isset($recent[$number])]);
        unset($recent[$number]);
        $recent = array_slice($recent + [$number => true], -$case, null, true);
    }
}

// An evicted result's destructor may use the cache.
$function = Curry\memoize(function ($key) use (&$function) {
    return new Probe($key < 5 ? fn() => $function($key + 10) : null);
}, 2);
array_map(fn($key) => (bool) $function($key), range(0, 9));
same(Probe::$alive, 2);
throws(fn() => Curry\memoize('abs', 0), ValueError::class, '*($capacity) must be greater than or equal to 1');
done();
?>
--EXPECT--
ok
