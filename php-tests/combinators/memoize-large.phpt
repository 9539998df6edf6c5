--TEST--
memoize shares large arguments, and still tells apart all that === does
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

function counting(?int $capacity = null)
{
    $runs = 0;
    return Curry\memoize(function (...$any) use (&$runs) {
        return ++$runs;
    }, $capacity);
}

[$table, $text] = [range(1, 5000), str_repeat('ab', 5000)];
$entities = array_map(fn($n) => new stdClass(), $table);
array_walk($entities, fn() => null);
$texts = array_map(fn($n) => str_pad("$n", 1500), range(1, 500));
array_walk($texts, fn() => null);
$large = ['array' => $table, 'string' => $text, 'rows' => array_chunk($table, 5), 'with an object' => [$table, STDIN]];
$large += ['list of objects behind references' => $entities, 'list of texts behind references' => $texts];
$large += ['list of large rows' => array_chunk(range(1, 20000), 100)];
foreach ($large as $name => $value) {
    $case = "an entry for one $name takes under 1 KB";
    $f = counting();
    same(growth(fn($n) => $f($value, $n), 200) < 200 * 1024, true);

    $case = "each level of a recursion on one $name takes under 1.5 KB";
    $f = Curry\memoize(function ($value, $n) use (&$f) {
        return $n ? $f([$value[0]], $n - 1) : 0;
    });
    $f([$value], 0);
    $held = memory_get_usage();
    Curry\forget($f);
    $f([$value], 50);
    same(memory_get_usage() - $held < 50 * 1536, true);
}

$case = 'an equal value at another address is a hit';
$f = counting();
same($f($table, $text), 1);
same($f(range(1, 5000), str_repeat('abab', 2500)), 1);

$case = 'a change of one element or byte is a miss';
$table[4000] = '4001';
same($f($table, $text), 2);
$text[9999] = 'c';
same($f($table, $text), 3);

foreach (['top' => fn($a) => $a, 'nested' => fn($a) => [[$a], range(1, 500)]] as $name => $wrap) {
    $case = "a change behind a reference, $name";
    [$f, $cell, $inner] = [counting(), [1], 1];
    $value = $wrap([...range(1, 500), 'cell' => [&$cell]]);
    same($f($value), 1);
    $cell[] = &$inner;
    same($f($value), 2);
    $inner = 1.0;
    same($f($value), 3);
    $cell = [1];
    same($f($value), 1);
    unset($cell, $inner);
}

$case = 'an array that a loop changes in place';
[$sum, $numbers, $turns] = [Curry\memoize(fn($outer) => array_sum($outer[0])), array_fill(0, 100, 1), 0];
foreach ($numbers as $key => &$number) {
    $number = 3;
    same($sum([$numbers]), 100 + 2 * ++$turns);
    $numbers[$key] = 3;
}
unset($number);
same($sum([$numbers]), 300);

$case = 'a change through the references that such a loop leaves behind';
array_map(fn(&$number) => $number *= 2, $numbers);
same($sum([$numbers]), 600);

$case = 'an object behind a reference is not taken for a later one at its address';
[$f, $cell] = [counting(), null];
$value = [...range(1, 500), [&$cell]];
for ($run = 1; $run < 20; $run++) {
    $cell = null;
    $cell = new stdClass();
    same($f($value), $run);
}

$case = 'the same for objects in arrays that are gone';
$f = counting();
for ($run = 1; $run < 20; $run++) {
    same($f([...range(1, 500), new stdClass()]), $run);
}

$case = 'an array that holds its halves twice, sixty deep';
same(Curry\memoize('count')(array_reduce(range(1, 60), fn($a) => [$a, $a], [])), 2);

$case = 'arguments that nothing uses any more are let go';
[$f, $bounded] = [counting(), counting(2)];
same(growth(fn() => $f(range(1, 500), str_repeat('a', 2000)), 200), 0);
same(growth(fn($n) => $bounded([...range(1, 500), new stdClass(), [&$n]]), 200) < 64 * 1024, true);

$case = 'forget lets go of them at once';
$object = WeakReference::create($kept = new stdClass());
$f([...range(1, 500), $kept]);
unset($kept);
Curry\forget($f);
same($object->get(), null);

$case = 'random values hit exactly when they are identical';
mt_srand(1);
$random = function ($depth) use (&$random) {
    return match (mt_rand(0, $depth ? 4 : 2)) {
        0 => [0, '0', 0.5, null, false, "\0"][mt_rand(0, 5)],
        1 => str_repeat('a', [255, 256, 257, 1023, 1024][mt_rand(0, 4)]),
        2 => range(0, [1, 12, 13, 14, 70][mt_rand(0, 4)]),
        default => array_map(fn() => $random($depth - 1), range(0, mt_rand(0, 1))),
    };
};
[$f, $seen] = [counting(), []];
for ($round = 0; $round < scaled(3000); $round++) {
    $value = $seen && mt_rand(0, 1) ? $seen[array_rand($seen)] : $random(2);
    in_array($value, $seen, true) || $seen[count($seen) + 1] = $value;
    same($f($value), array_search($value, $seen, true));
}

$case = 'a lazy result over a source that may be read once is not remembered';
$lines = Curry\memoize(pipe(fn($text) => yield " $text", Curry\map('trim'), Curry\take(1)));
same([...$lines('a')], ['a']);
same([...$lines('a')], ['a']);

$case = 'one over an ArrayObject is';
$lines = Curry\memoize(pipe(fn($text) => new ArrayObject([$text]), Curry\map('trim')));
same($lines('a'), $lines('a'));
done();
?>
--EXPECT--
ok
