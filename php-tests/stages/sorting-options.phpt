--TEST--
sorted() takes several functions, a direction for each, a comparison and a limit
--FILE--
<?php

use function Curry\{index, sorted, take};

require __DIR__ . '/../support/stages.inc';

$row = fn() => [mt_rand(0, 3), ['a', 'b', 'B'][mt_rand(0, 2)], mt_rand(0, 5) ?: null];
for ($seed = 0; $seed < 50 + scaled(500); $seed++) {
    mt_srand($seed);
    $rows = array_map($row, array_fill(0, mt_rand(0, 70), 0));
    $by = array_map(fn() => index(mt_rand(0, 2)), range(1, mt_rand(1, 3)));
    $descending = mt_rand(0, 2) ? array_map(fn() => (bool) mt_rand(0, 1), $by) : (bool) mt_rand(0, 1);
    $compare = mt_rand(0, 2) ? null : fn($a, $b) => strcasecmp("$a", "$b") / 4;
    $limit = [0, 1, 2, 5, 35, PHP_INT_MAX][mt_rand(0, 5)];
    foreach (sources() as $source => $from) {
        $case = "seed $seed, for $source";
        $whole = sorted($by, $descending, $compare);
        same(settled($whole($from($rows))), StageModel::apply('sorted', [$by, $descending, $compare], $rows));
        same(settled(sorted($by, $descending, $compare, $limit)($from($rows))), pipe($whole, take($limit))($rows));
    }
}

$case = 'a limit bounds the memory, also when each item is the best so far';
$rising = function () use (&$grown) {
    for ($before = memory_get_usage(), $n = 0; $n < 1000 + scaled(50000); $n++) {
        yield str_pad("$n", 100, '0', STR_PAD_LEFT) . 'x';
    }
    $grown = memory_get_usage() - $before;
};
same([iterator_count(sorted(descending: true, limit: 10)($rising())), $grown < 16 * 1024], [10, true]);

$case = 'a comparison that contradicts itself loses no item';
for ($size = 1; $size < 80; $size++) {
    $keys = array_keys(sorted(compare: fn() => mt_rand(-1, 1))(range(1, $size)));
    sort($keys);
    same($keys, range(0, $size - 1));
    same(count(sorted(compare: fn() => mt_rand(-1, 1), limit: 3)(range(1, $size))), min(3, $size));
}

$case = 'a comparison may throw, and the items are let go';
foreach ([null, 1] as $limit) {
    $failing = sorted(compare: fn() => throw new LogicException('compare'), limit: $limit);
    throws(fn() => $failing([new Probe(), new Probe(), new Probe()]), LogicException::class, 'compare');
    same(Probe::$alive, 0);
}

foreach (['bool' => true, 'null' => null, 'string' => '1'] as $case => $answer) {
    $message = "sorted(compare: {closure}) needs an int or a float from compare, as <=> gives, $case returned";
    throws(fn() => sorted(compare: fn() => $answer)([2, 1]), TypeError::class, $message);
}

$case = 'a comparison that still waits is an error';
throws(fn() => sorted(compare: curry(fn($a, $b, $c) => 0))([2, 1]), ArgumentCountError::class, '*still needs $c');

$case = 'a callable array is one function, and an invokable object may be in a list';
$lengths = new class {
    public function __invoke($text)
    {
        return strlen($text);
    }
};
same(sorted([$lengths, '__invoke'])(['bb', 'c', 'a']), [1 => 'c', 2 => 'a', 0 => 'bb']);
same(sorted([$lengths, Curry\with_key(fn($text, $key) => -$key)])(['bb', 'c', 'a']), [2 => 'a', 1 => 'c', 0 => 'bb']);

$fields = '; to sort by several fields, pass a list with Curry\index() for each name';
$items = '; it returns a function that takes the items, so write Curry\sorted()($items)';
$list = "; several functions must be a list of closures, such as strlen(...) or Curry\\index('name')";
$refused = [
    [['count', 'key'], $fields], [['net'], $fields . $items], [[abs(...), 'abs', abs(...)], $list],
    [[abs(...), 'abs'], $list],
    [[], $items], [[3, 1], $items], [[new stdClass()], $items], [['first' => abs(...)], $list],
];
foreach ($refused as $case => [$by, $advice]) {
    throws(fn() => sorted($by), TypeError::class, "*Argument #1 (\$by) must be a valid callback, *$advice");
}

$two = [abs(...), abs(...)];
$case = 'directions that do not fit';
throws(fn() => sorted($two, [true]), ValueError::class, '*must have one bool for each function, so 2 and not 1');
throws(fn() => sorted($two, []), ValueError::class, '*so 2 and not 0');
throws(fn() => sorted($two, [true, SORT_ASC]), TypeError::class, '*($descending) must be a bool or a list of them');
throws(fn() => sorted($two, [1 => true, 0 => false]), TypeError::class, '*must be a bool or a list of them*');
throws(fn() => sorted($two, SORT_DESC), TypeError::class, '*must be of type bool, int given');
throws(fn() => sorted('abs', [true]), TypeError::class, '*must be of type bool, array given*');

$case = 'a negative limit';
throws(fn() => sorted(limit: -1), ValueError::class, '*($limit) must be greater than or equal to 0');
done();
?>
--EXPECT--
ok
