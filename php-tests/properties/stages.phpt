--TEST--
Random pipelines give the results, keys and exceptions, and the order of pulls and callbacks, of a plain-PHP model
--FILE--
<?php

require __DIR__ . '/../support/stages.inc';

enum Size: string
{
    case Small = 's';
    case One = '1';
}

function pick(array $choices)
{
    return $choices[mt_rand(0, count($choices) - 1)];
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

/** A pipeline that is drawn from a seed, and everything that happens while it runs. */
class Story
{
    public $log = [];
    public $names = [];

    public function __construct($seed, private $isModel)
    {
        mt_srand($seed);
    }

    public function tell()
    {
        return [...$this->ending(fn() => $this->run()), ...$this->log];
    }

    /** One stage over an array, or over an ArrayIterator and then to_array(). */
    public function tellOneStage($overArray)
    {
        $items = $this->array();
        $stage = $this->stage(1);
        $run = fn() => $overArray ? $stage($items) : Curry\to_array()($stage(new ArrayIterator($items)));
        return [...$this->ending($run), ...$this->log];
    }

    private function ending(Closure $run)
    {
        set_error_handler(fn($level, $message) => $this->log[] = $message);
        try {
            return ['returned', $run()];
        } catch (TypeError | ValueError | RuntimeException $error) {
            $causes = '/A value must|Cannot compare|\w+ given|The key .* comes twice|^.* fails/';
            preg_match($causes, $error->getMessage(), $cause);
            return [$error::class, $cause[0] ?? $error->getMessage()];
        } finally {
            restore_error_handler();
        }
    }

    private function run()
    {
        $items = match (mt_rand(0, 5)) {
            0, 1 => $this->array(),
            2 => new ArrayObject($this->array()),
            default => $this->source('source', $this->pairs(), mt_rand(0, 60)),
        };
        $stages = array_map($this->stage(...), range(1, mt_rand(1, 5)));
        $stages = mt_rand(0, 1) ? $stages : [...array_slice($stages, 1), $this->lastStage()];
        $choice = mt_rand(0, 6);
        $result = mt_rand(0, 1) && !$this->isModel
            ? pipe(...$stages)($items)
            : array_reduce($stages, fn($items, $stage) => $stage($items), $items);
        if (!$result instanceof Traversable) {
            return $result;
        }
        $this->log[] = 'built';
        foreach (wrapped($choice, $result instanceof Iterator ? $result : $result->getIterator()) as $key => $value) {
            $this->log[] = [$key, $value];
        }
    }

    private function pairs()
    {
        $isList = mt_rand(0, 1);
        for ($pairs = [], $count = mt_rand(0, 8); count($pairs) < $count;) {
            $key = $isList ? count($pairs) : pick([mt_rand(-2, 20), 'k' . mt_rand(0, 20), (string) mt_rand(0, 9)]);
            $pairs[] = [$key, mt_rand(0, 5) ? mt_rand(0, 6) : pick(['1', 'a', 1.5, null, true, [1], ''])];
        }
        return $pairs;
    }

    private function array()
    {
        $array = iterator_to_array(yielding(...$this->pairs()));
        unset($array[mt_rand(0, 12)]);
        return $array;
    }

    private function source($name, array $pairs, $failsAt = null)
    {
        foreach ($pairs as $position => [$key, $value]) {
            $this->log[] = "$name gives item $position";
            yield $key => $position === $failsAt ? throw new RuntimeException("$name fails") : $value;
        }
        $this->log[] = "$name ends";
    }

    /** It notes its arguments, and gives the function a number that depends on them alone. */
    private function callback($stage, Closure $function)
    {
        [$salt, $failsOn] = [mt_rand(), mt_rand(0, 400)];
        $callback = function (...$arguments) use ($stage, $function, $salt, $failsOn) {
            $this->log[] = ["$stage gets", $arguments];
            $n = crc32($salt . serialize($arguments)) % 12;
            return $n === $failsOn ? throw new RuntimeException("$stage fails") : $function($n);
        };
        [$isWrapped, $isMarked] = [!mt_rand(0, 3), !mt_rand(0, 2)];
        if ($this->isModel) {
            return $isMarked ? new StageModel($callback) : $callback;
        }
        $callback = $isWrapped ? Curry\when(Curry\always(true), $callback) : $callback;
        return $isMarked ? Curry\with_key($callback) : $callback;
    }

    private function keying($stage)
    {
        $last = pick([null, 1.0, [], 'z', 'z', 'z']);
        $keys = [0, 1, 2, '2', 'a', 'b', '02', true, false, Size::Small, Size::One, $last];
        return $this->callback($stage, fn($n) => $keys[$n]);
    }

    private function stage($stage)
    {
        return $this->made(pick($GLOBALS['stages']), $stage);
    }

    private function lastStage()
    {
        return $this->made(pick($GLOBALS['endings']), 'the last');
    }

    private function argument($role, $stage)
    {
        $callback = fn($function) => $this->callback($stage, $function);
        $inner = fn($n) => $this->source("inner $stage", array_map(fn($value) => ['inner', $value], range(0, $n % 3)));
        return match ($role) {
            'function', 'fold', 'action', 'then' => $callback(fn($n) => $n),
            'test' => $callback(pick([fn($n) => $n % 2, fn($n) => $n % 6])),
            'wanted' => $callback(fn($n) => $n > 8),
            'toKey' => $this->keying($stage),
            'toRank' => $callback(fn($n) => $n % 2 ? $n % 5 : (string) ($n % 5)),
            'toNumber' => $callback(fn($n) => [1, 2, -3, 0.5, '4', '0.25', ' 5', null, '', PHP_INT_MAX, 7, 'x'][$n]),
            'toItems' => $callback(pick([fn($n) => $n % 2 ? $inner($n) : [$n], fn($n) => array_fill(5, $n % 3, $n)])),
            'count' => mt_rand(0, 5),
            'size' => mt_rand(1, 3),
            'flag' => (bool) mt_rand(0, 1),
            'value', 'text' => 'given',
            'compare' => fn($a, $b) => strcmp(json_encode($b), json_encode($a)) / 2,
            'functions' => ['number' => 'count', 7 => 'json_encode'],
        };
    }

    private function made($name, $stage)
    {
        $this->names[$name] = true;
        $arguments = StageModel::arguments($name, fn($role) => $this->argument($role, $stage));
        return $this->isModel
            ? fn($items) => StageModel::apply($name, $arguments, $items)
            : "Curry\\$name"(...$arguments);
    }
}

[$stages, $endings] = [StageModel::stages(), StageModel::endings()];
[$longest, $outcomes, $names, $unordered] = [0, [], [], 0];
for ($seed = 0; $seed < 300 + scaled(15000); $seed++) {
    $case = "the pipeline of seed $seed does what the model does";
    try {
        $expected = ($model = new Story($seed, true))->tell();
    } catch (NoOrder) {
        // stages/sorting.phpt checks that no item is lost there.
        $unordered++;
        continue;
    }
    same((new Story($seed, false))->tell(), $expected);
    $longest = max($longest, count($expected));
    $outcomes[$expected[0]] = true;
    $names += $model->names;

    $case = "the stage of seed $seed gives for an array what to_array() makes of it for an ArrayIterator";
    same((new Story($seed, false))->tellOneStage(true), (new Story($seed, false))->tellOneStage(false));
}

$case = 'few stories sort values that have no order';
same($unordered < $seed / 50, true);

$case = 'a long story came up';
same($longest > 30, true);

$case = 'a result and each class of exception came up';
same(count($outcomes), 4);

$case = 'every stage came up';
same(count($names), count(StageModel::parameters()));
done();
?>
--EXPECT--
ok
