--TEST--
memoize and unique hold only what their live entries need, whatever the shape of the values
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';

/** A large value of a random shape, with objects that point back at what holds them, and sometimes references. */
function shape($depth, $owner, $salt)
{
    $some = fn($most) => array_map(fn() => shape($depth - 1, $owner, $salt), range(1, mt_rand(1, $most)));
    $behindReference = function ($value) {
        return ['before' => range(1, 80), 'cell' => &$value];
    };
    return match (mt_rand(0, $depth > 0 ? 9 : 2)) {
        0 => str_repeat("$salt ", mt_rand(1, 900)),
        1 => range($salt, $salt + mt_rand(0, 200)),
        2 => $owner ? array_map(fn() => (object) ['owner' => $owner], range(1, mt_rand(1, 80))) : $salt,
        3, 4, 5 => ['text' => str_repeat("$salt/$depth ", 300), 'inner' => shape($depth - 1, $owner, $salt)],
        6 => $some(3),
        7 => array_fill(0, 2, shape($depth - 1, $owner, $salt)),
        8 => $behindReference(shape($depth - 1, $owner, $salt)),
        9 => $owner ? $owner->held[] = $some(2) : $some(2),
    };
}

function document($seed, $hasOwner = true)
{
    mt_srand($seed);
    $owner = $hasOwner ? new Probe() : null;
    $value = shape(mt_rand(0, 8), $owner, $seed);
    return $owner ? $owner->held[] = [$value, $owner] : $value;
}

$count = 100 + scaled(1500);
$shared = range(1, 3000);
$ways = [
    'arguments' => fn() => Curry\memoize(fn(...$any) => 0, 10),
    'keys' => fn() => Curry\memoize(fn(...$any) => 0, 10, fn(...$all) => $all),
];
foreach ($ways as $way => $make) {
    $case = "a cache by $way holds as many owners as it has entries";
    $cache = $make();
    for ($seed = 0; $seed < $count; $seed++) {
        $cache(document($seed), $shared);
    }
    gc_collect_cycles();
    same(Probe::$alive, 10);

    $case = "a cache by $way takes no more memory for what it has evicted";
    $flush = function () use (&$cache) {
        array_map($cache, range(1, 10));
        gc_collect_cycles();
        return memory_get_usage();
    };
    $before = $flush();
    for ($seed = 0; $seed < $count; $seed++) {
        // Parts that several entries share, and hits.
        $part = $seed % 3 ? $part : document($seed, false);
        $cache([$part, document($seed, $seed % 2)], $shared);
        $cache($part);
    }
    unset($part);
    same([$flush() - $before < 32 * 1024, Probe::$alive], [true, 0]);
}

$case = 'a call that throws, or that a recursive one overtakes, leaves nothing behind';
$failing = Curry\memoize(fn($value) => throw new RuntimeException(), 2);
$overtaken = Curry\memoize(function ($value) use (&$overtaken, &$isInner) {
    return ($isInner = !$isInner) ? $overtaken($value) : 0;
}, 2);
for ($seed = 0; $seed < 50; $seed++) {
    caught(fn() => $failing(document($seed)));
    $overtaken(document($seed));
}
gc_collect_cycles();
same(Probe::$alive, 2);
Curry\forget($overtaken);

$case = 'a large value is kept for as long as one entry needs it, also inside another';
$cache = Curry\memoize(fn(...$any) => 0, 2);
$inner = [...range(1, 500), new Probe()];
$cache([$inner, range(1, 500)], 1);
$cache($inner, 2);
unset($inner);
$cache(3);
gc_collect_cycles();
same(Probe::$alive, 1);
$cache(4);
same(Probe::$alive, 0);

// The items at which the memory is measured are alike.
$byName = Curry\index('name');
$sources = [
    'copies of ten documents' => [fn($n) => document($n % 10, false), null, 10],
    'owners of ten names' => [fn($n) => ['name' => range(0, 500 + $n % 10), document($n % 10 ? $n : 0)], $byName, 10],
];
foreach ($sources as $name => [$make, $by, $distinct]) {
    $case = "unique takes no memory for dropped duplicates, over $name";
    $usage = [];
    $items = function () use ($make, $count, &$usage) {
        for ($n = 0; $n <= 10 * intdiv($count, 10); $n++) {
            yield $make($n);
            // Garbage that piled up would make PHP's own table of objects grow.
            gc_collect_cycles();
            if ($n === 20 || $n === 10 * intdiv($count, 10)) {
                $usage[] = memory_get_usage();
            }
        }
    };
    same(iterator_count(Curry\unique($by)($items())), $distinct);
    same($usage[1] - $usage[0] < 32 * 1024, true);
}

$case = 'unique keeps only the latest large values that hold no object';
$lines = function () use (&$grown) {
    for ($before = memory_get_usage(), $n = 0; $n < 500; $n++) {
        yield [str_repeat("$n ", 5000)];
    }
    $grown = memory_get_usage() - $before;
};
same([iterator_count(Curry\unique()($lines())), $grown < 512 * 1024], [500, true]);
done();
?>
--EXPECT--
ok
