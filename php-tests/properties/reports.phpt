--TEST--
Random nested reports give what the plain-PHP model gives, and group_by($f, $then) gives what map($then) gives
--FILE--
<?php

require __DIR__ . '/../support/stages.inc';

function pick(array $choices)
{
    return $choices[mt_rand(0, count($choices) - 1)];
}

/** Draws the same report for the model and for the extension. Its callbacks have no side effects. */
class Draw
{
    public function __construct($seed, private $isModel)
    {
        mt_srand($seed);
    }

    public function report()
    {
        return $this->step(pick(['group_by', 'summary']), 3);
    }

    public function callback(array $results, $mayTakeKey = true)
    {
        $salt = mt_rand();
        $callback = fn(...$arguments) => $results[crc32($salt . json_encode($arguments)) % count($results)];
        return match (true) {
            !$mayTakeKey || mt_rand(0, 3) > 0 => $callback,
            $this->isModel => new StageModel($callback),
            default => Curry\with_key($callback),
        };
    }

    /** Stages, perhaps an ending, and perhaps more, as one function or as pipes within pipes. */
    public function inner($depth)
    {
        $steps = [];
        for ($count = pick([0, 0, 1, 1, 2, 3]); $count > 0; $count--) {
            $steps[] = $this->step(pick($GLOBALS['stages']), $depth);
        }
        $endings = $depth > 0 && mt_rand(0, 1) ? ['group_by', 'summary'] : $GLOBALS['endings'];
        mt_rand(0, 3) && $steps[] = $this->step(pick($endings), $depth);
        if (!$steps || !mt_rand(0, 3)) {
            $steps[] = fn($result) => [$result, 'rest'];
            mt_rand(0, 1) && $steps[] = $this->step(pick(['keys', 'to_list', 'counted']), 0);
        }
        [$cut, $style] = [mt_rand(1, count($steps)), mt_rand(0, 2)];
        [$front, $back] = [array_slice($steps, 0, $cut), array_slice($steps, $cut)];
        return match (true) {
            $this->isModel => new ModelPipe($steps),
            $style === 0 => count($steps) === 1 ? $steps[0] : pipe(...$steps),
            $style === 1 => pipe(compose(...array_reverse($front)), ...$back),
            default => $back ? pipe(...$front, ...[pipe(...$back)]) : pipe(pipe(...$front)),
        };
    }

    private function step($name, $depth)
    {
        $GLOBALS['names'][$name] = true;
        $arguments = StageModel::arguments($name, fn($role) => match ($role) {
            'function', 'fold', 'action' => $this->callback([1, 2, 3, 5, 8]),
            'test' => $this->callback([true, true, true, false]),
            'wanted' => $this->callback([false, false, true]),
            'toKey' => $this->callback(pick([[0, 1], [2, 1, 0, '2'], ['a', 'b', true]])),
            'toRank', 'toNumber' => $this->callback([1, 2, 2, -3, 0.5, 4, null]),
            'toItems' => $this->callback([[], [1], ['a' => 2, 'b' => 3]]),
            'count' => mt_rand(0, 4),
            'size' => mt_rand(1, 3),
            'flag' => (bool) mt_rand(0, 1),
            'value', 'text' => '-',
            'compare' => fn($a, $b) => strcmp(json_encode($a), json_encode($b)),
            'then' => $this->inner($depth - 1),
            'functions' => array_map(fn() => $this->inner($depth - 1), pick([[], [0], [0, 0], ['a' => 0, 5 => 0]])),
        });
        return $this->isModel ? [$name, $arguments] : "Curry\\$name"(...$arguments);
    }
}

/** Where several parts fail, the order in which they run decides which is seen. */
function outcome(Closure $run)
{
    try {
        return ['returned', @$run()];
    } catch (TypeError | ValueError) {
        return ['threw'];
    }
}

[$stages, $endings, $names, $counts] = [StageModel::stages(), StageModel::endings(), [], []];
for ($seed = 0; $seed < 400 + scaled(8000); $seed++) {
    mt_srand($seed);
    for ($items = [], $count = mt_rand(0, 24); $count > 0; $count--) {
        $items[mt_rand(0, 1) ? "k$count" : 30 - $count] = mt_rand(0, 9);
    }
    try {
        [$name, $arguments] = (new Draw($seed, true))->report();
        $expected = outcome(fn() => StageModel::apply($name, $arguments, $items));
    } catch (NoOrder) {
        continue;
    }
    $counts[] = $expected[0];
    $report = (new Draw($seed, false))->report();
    foreach (sources() as $source => $from) {
        $case = "the report of seed $seed, over $source";
        same(outcome(fn() => $report($from($items))), $expected);
    }

    $draw = new Draw($seed, false);
    [$toKey, $then] = [$draw->callback([0, 'a', 1]), $draw->inner(2)];
    $mapped = outcome(fn() => pipe(Curry\group_by($toKey), Curry\map($then))($items));
    if ($mapped !== ['threw']) {
        $case = "the law of seed $seed";
        same(outcome(fn() => Curry\group_by($toKey, $then)($items)), $mapped);
        $counts[] = 'law';
    }
}

$case = 'most reports gave a result, some threw, and the law was mostly tried';
$counts = array_count_values($counts);
same([$counts['returned'] > $seed / 2, $counts['threw'] > $seed / 50, $counts['law'] > $seed / 2], [true, true, true]);

$case = 'every stage and ending came up';
same(count($names), count(StageModel::parameters()));
done();
?>
--EXPECT--
ok
