--TEST--
Random stages give the items, and pull them in the order, of a plain-PHP model
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

function lazy_model($name, $argument, iterable $items)
{
    if ($name === 'take' && $argument === 0) {
        return;
    }
    $count = 0;
    foreach ($items as $key => $value) {
        if ($name === 'flat_map') {
            foreach ($argument($value) as $inner) {
                yield $count++ => $inner;
            }
        } elseif ($name === 'map') {
            yield $key => $argument($value);
        } elseif ($name === 'take' || $argument($value)) {
            yield $key => $value;
            if ($name === 'take' && ++$count === $argument) {
                return;
            }
        }
    }
}

/** Several of these rewind more than once. */
function wrapped($choice, Iterator $items)
{
    $appended = new AppendIterator();
    return match ($choice) {
        0 => $items,
        1 => new IteratorIterator($items),
        2 => new LimitIterator($items, 1, 3),
        3 => new CachingIterator($items, 0),
        4 => new CallbackFilterIterator($items, fn($n) => $n !== 2),
        // A generator that has ended cannot be rewound, so it is looked at first.
        5 => $items->valid() ? $items : [],
        6 => $items->valid() ? [$appended->append($items), $appended][1] : [],
    };
}

/** Everything that happens, in order, while the stages of a seed run. */
function story($seed, Closure $apply, Closure $when)
{
    mt_srand($seed);
    $log = new ArrayObject();
    $source = function ($name, $count) use ($log) {
        for ($n = 0; $n < $count; $n++) {
            $log[] = "$name gives $n";
            yield "$name$n" => $n;
        }
    };
    $items = $source('source', mt_rand(0, 6));
    for ($stage = mt_rand(1, 5); $stage > 0; $stage--) {
        $noting = fn($function) => fn($n) => [$log[] = "$stage gets $n", $function($n)][1];
        $items = $apply(...[
            ['map', $noting(fn($n) => $n + $stage)],
            ['map', $when($noting(fn($n) => $n % 3), $noting(fn($n) => $n * 2))],
            ['filter', $noting(fn($n) => $n % 2)],
            ['flat_map', $noting(fn($n) => $n % 2 ? $source("inner $stage", $n % 4) : range(0, $n % 3))],
            ['take', mt_rand(0, 4)],
        ][mt_rand(0, 4)], ...[$items]);
    }
    $log[] = 'built';
    $items = wrapped(mt_rand(0, 6), $items instanceof IteratorAggregate ? $items->getIterator() : $items);
    foreach ($items as $key => $value) {
        $log[] = "$key => $value";
    }
    return (array) $log;
}

$longest = 0;
for ($seed = 0; $seed < scaled(5000); $seed++) {
    $case = "seed $seed";
    $expected = story($seed, lazy_model(...), fn($test, $then) => fn($n) => $test($n) ? $then($n) : $n);
    same(story($seed, fn($name, $argument, $items) => "Curry\\$name"($argument)($items), Curry\when(...)), $expected);
    $longest = max($longest, count($expected));
}
$case = 'a long story came up';
same($longest > 30, true);
done();
?>
--EXPECT--
ok
