--TEST--
A trace says which stage over an iterable failed, and for which key
--INI--
zend.exception_ignore_args=0
--FILE--
<?php

use function Curry\{chunk, filter, flat_map, index, key_by, keys, map, reduce, sorted, take, to_list, with_key};

require __DIR__ . '/traces.inc';

$items = ['a' => 1, 'b' => 2, 'c' => 3];
$failAtTwo = fn($n) => $n === 2 ? throw new DomainException() : $n;
foreach (sources() as $source => $from) {
    foreach (callback_stages() as $name => $callback) {
        $failing = fn(...$given) => end($given) === 2 ? throw new DomainException() : $callback(...$given);
        $stage = "Curry\\$name"($failing, ...(first_role($name) === 'fold' ? [0] : [])); // @made

        $case = "$name over $source";
        $action = function () use ($stage, $from, $items) {
            $result = $stage($from($items)); // @run
            foreach (is_object($result) ? $result : [] as $unused) { // @run
            }
        };
        same(frames($action), ['closure at made', "{{$name}}(\"b\") at run"]);
    }

    $case = "a built-in callback over $source";
    $stage = map('strlen'); // @made
    same(frames(fn() => [...$stage($from(['x', []]))]), ['strlen at made', '{map}(1) at call']);

    $case = "a callback with_key over $source";
    $stage = map(with_key('fail')); // @made
    same(frames(fn() => [...$stage($from($items))]), ['fail at made', '{map}("a") at call']);

    $case = "a callback with no frame of its own over $source";
    $stage = map(index(0)); // @made
    same(frames(fn() => [...$stage($from([[1], new stdClass()]))]), ['{index} at made', '{map}(1) at call']);

    $case = "a warning that a handler throws over $source";
    $stage = map(index('id')); // @made
    $frames = with_throwing_handler(fn() => named_frames(fn() => [...$stage($from([['id' => 1], []]))]));
    same($frames, ['{index} at made', '{map}(1) at call']);

    $case = "a pipe as the callback over $source";
    $callback = pipe('abs', $failAtTwo); // @pipe
    $stage = map($callback); // @made
    $expected = ['closure at pipe', '{pipe stage 2} at made', '{map}("b") at call'];
    same(frames(fn() => [...$stage($from($items))]), $expected);

    $case = "a stage as the callback over $source has both keys";
    $inner = map($failAtTwo); // @inner
    $stage = map($inner); // @made
    $expected = ['closure at inner', '{map}("b") at made', '{map}("row") at call'];
    same(frames(fn() => [...$stage($from(['row' => $items]))]), $expected);

    $failing = map($failAtTwo); // @made
    $endings = ['to_list' => to_list(), 'reduce' => reduce('max', 0), 'any' => Curry\any('is_null')];
    foreach ($endings as $name => $ending) {
        $case = "the key shows though $name does not need it, over $source";
        same(frames(fn() => $ending($failing($from($items)))), ['closure at made', '{map}("b") at call']);
    }

    $case = "the key shows though chunk drops it, over $source";
    same(frames(fn() => [...chunk(5)($failing($from($items)))]), ['closure at made', '{map}("b") at call']);

    $earlier = [
        'filter' => [filter(), '"b"'],
        'sorted' => [sorted(descending: true), '"b"'],
        'key_by' => [key_by(fn($n) => "k$n"), '"k2"'],
        'flat_map' => [flat_map(fn($n) => [0, $n]), '3'],
    ];
    foreach ($earlier as $name => [$stage, $key]) {
        $case = "the key is the one that $name gave, over $source";
        same(frames(fn() => to_list()($failing($stage($from($items))))), ['closure at made', "{map}($key) at call"]);
    }

    $case = "the key is the one that keys gave, over $source";
    $numbered = $from([5 => 'x', 2 => 'y']);
    same(frames(fn() => to_list()($failing(keys()($numbered)))), ['closure at made', '{map}(1) at call']);

    $case = "of several stages, the one that failed is named, over $source";
    $first = map('abs');
    $last = map('abs');
    same(frames(fn() => [...$last($failing($first($from($items))))]), ['closure at made', '{map}("b") at call']);

    $expand = function ($n) {
        yield $n;
        $n === 2 && fail(); // @generator
    };
    $stage = flat_map($expand); // @made
    foreach (['iterated' => fn($all) => [...$all], 'listed' => to_list()] as $use => $finish) {
        $case = "a generator that flat_map's function returns, $use, over $source";
        $frames = frames(fn() => $finish($stage($from($items))));
        same(array_slice($frames, 0, 2), ['fail at generator', 'closure at made']);
        same(strstr($frames[2], ' at ', true), '{flat_map}("b")');
    }
}

$pipeline = pipe(filter(), $failing, to_list()); // @pipe

$case = 'over an array, a stage in a pipe fails under its own number';
same(frames(fn() => $pipeline($items)), ['closure at made', '{map}("b") at pipe', '{pipe stage 2} at call']);

$case = 'a lazy stage in a pipe fails under the number of the stage that pulls';
$expected = ['closure at made', '{map}("b") at pipe', '{pipe stage 3} at call'];
same(frames(fn() => $pipeline(new ArrayIterator($items))), $expected);

$case = 'a lazy result that has left its pipe fails where it is iterated';
$lazy = pipe($failing, take(5))(new ArrayIterator($items));
same(frames(fn() => [...$lazy]), ['closure at made', '{map}("b") at call']);

$case = 'a built-in function that iterates has no line';
same(frames(fn() => iterator_count($lazy)), ['closure at made', '{map}("b") at no line', 'iterator_count at call']);

foreach ([null, 1.5, true, [1], new stdClass()] as $key) {
    $case = 'a key of type ' . get_debug_type($key) . ' is shown as it is';
    same(raw_frames(fn() => to_list()($failing(yielding([$key, 2]))))[1]['args'], [$key]);
}

$case = "for a file, the key is the line's index";
$file = new SplTempFileObject();
$file->fwrite("1\n3\n2\n4\n");
same(frames(fn() => to_list()($failing(map('intval')($file))))[1], '{map}(2) at call');

$counting = fn() => new class ($items) extends ArrayIterator {
    public $asked = [];

    public function valid(): bool
    {
        $this->asked[] = 'valid';
        return parent::valid();
    }

    public function key(): string|int|null
    {
        $this->asked[] = 'key';
        return parent::key();
    }
};
$unasked = [
    'an iterator with its own key()' => $counting,
    'a LimitIterator' => fn() => new LimitIterator(new ArrayIterator($items), 1),
    'a NoRewindIterator' => fn() => new NoRewindIterator($counting()),
    'an ArrayObject' => fn() => new ArrayObject($items),
];
$grouping = Curry\group_by($failAtTwo);
foreach ($unasked as $source => $make) {
    $case = "a stage that has no use for keys shows the key of $source";
    same(raw_frames(fn() => $grouping($make()))[1]['args'], ['b']);
}

$case = 'it asks for that key once, only when it fails, and for nothing else';
$source = $counting();
caught(fn() => $grouping($source));
same($source->asked, ['valid', 'valid', 'key']);

$aggregate = fn($inner) => new class ($inner) implements IteratorAggregate {
    public function __construct(private $inner)
    {
    }

    public function getIterator(): Traversable
    {
        return $this->inner;
    }
};
$branch = new class ($items) extends RecursiveArrayIterator {
    public $asked = 0;

    public function valid(): bool
    {
        $this->asked++;
        return parent::valid();
    }
};
$tree = new RecursiveIteratorIterator($branch);
$trees = ['a tree' => $tree, 'an aggregate' => $aggregate($tree), 'two aggregates' => $aggregate($aggregate($tree))];
foreach ($trees as $name => $source) {
    $case = "nor is the valid() of a tree's branch asked again, through $name";
    $frames = raw_frames(fn() => Curry\any(fn() => fail($branch->asked = 0))($source));
    same([$frames[2]['args'], $branch->asked], [['a'], 0]);
}

[$storage, $heap] = [new SplObjectStorage(), new SplMinHeap()];
foreach ([$failing, $grouping] as $position => $job) {
    $storage[$job] = $heap->insert($position);
}
$step = fn($source) => $source->next();
$moved = [
    'an ArrayObject' => [new ArrayObject($items), fn($source) => $source->offsetUnset('a'), 'a'],
    'a generator behind getIterator()' => [$aggregate($inner = yielding(['a', 1])), fn() => $inner->next(), 'a'],
    'a LimitIterator' => [new LimitIterator(new ArrayIterator($items), 1), $step, 'b'],
    'an SplObjectStorage' => [$storage, $step, 0],
    'a heap' => [$heap, fn($source) => $source->insert(5), 1],
];
foreach ($moved as $name => [$source, $move, $key]) {
    $case = "the key is the failing item's, though the callback has changed $name";
    same(raw_frames(fn() => Curry\any(fn() => fail($move($source)))($source))[2]['args'], [$key]);
}

$weak = new WeakMap();
$weak[$owner = new stdClass()] = 1;

$case = 'the key of a WeakMap is shown';
same(raw_frames(fn() => Curry\any('fail')($weak))[1]['args'], [$owner]);

$case = 'so it is behind getIterator()';
same(raw_frames(fn() => Curry\any('fail')($aggregate($weak)))[1]['args'], [$owner]);

$case = "a WeakMap's key is not kept alive for a trace, and one that has died is not shown";
$release = function () use (&$owner, $weak) {
    $owner = null;
    fail(count($weak));
};
$frames = raw_frames(fn() => Curry\any($release)($weak));
same([$frames[0]['args'], $frames[2]['args']], [[0], []]);

$case = 'an inherited key() that would throw is not asked for the sake of a trace';
$unconstructed = new class extends IteratorIterator {
    public function __construct(private $left = 2)
    {
    }

    public function rewind(): void
    {
    }

    public function valid(): bool
    {
        return $this->left > 0;
    }

    public function current(): int
    {
        return $this->left;
    }

    public function next(): void
    {
        $this->left--;
    }
};
same(to_list()($unconstructed), [2, 1]);

$case = 'a stage that hands keys on asks any source for the key before its callback runs';
$source = $counting();
$moving = map(fn() => fail($source->next()));
same(named_frames(fn() => to_list()($moving($source))), ['{map}("a") at call']);
same(named_frames(fn() => [...chunk(2)($moving($source))]), ['{map}("a") at call']);

$case = "a source's own failure is not laid to a stage";
$broken = function () {
    yield 1;
    fail();
};
same(preg_grep('/^\{map/', frames(fn() => [...map('abs')($broken())])), []);

$case = "a key() that throws does not replace the callback's exception";
$keyless = new class ([2]) extends ArrayIterator {
    public function key(): string|int|null
    {
        throw new LogicException('no key');
    }
};
$error = caught(fn() => reduce('fail', 0)($keyless));
same($error::class, DomainException::class);
same($error->getPrevious(), null);

$case = "the key is the failing item's, though the callback has moved the source on";
$source = new ArrayIterator(['a' => 1, 'b' => 2]);
$moving = Curry\map(fn() => fail($source->next()));
same(named_frames(fn() => Curry\to_list()($moving($source))), ['{map}("a") at call']);

$case = 'so it is for a subclass that leaves key() alone';
$source = new class (['a' => 1, 'b' => 2]) extends ArrayIterator {
};
same(named_frames(fn() => Curry\any(fn() => fail($source->next()))($source)), ['{any}("a") at call']);

$case = 'a built-in iterator that passes key() on to user code is not asked for the sake of a trace';
same(to_list()(new NoRewindIterator(new $keyless([1, 2]))), [1, 2]);
$tree = new RecursiveIteratorIterator(new class ([1, 2]) extends RecursiveArrayIterator {
    public function key(): never
    {
        throw new LogicException('no key');
    }
});
same([to_list()($tree), to_list()($aggregate($tree))], [[1, 2], [1, 2]]);

$case = "flat_map is named for a failure in the lazy result that its function gave";
$nested = fn() => flat_map(fn() => map('fail')(new ArrayIterator(['in' => 0])))(['out' => 1]);
same(named_frames($nested), ['{map}("in") at call', '{flat_map}("out") at call']);

$case = 'a key() that is only asked for the trace cannot suspend a Fiber';
$source = new class ([1]) extends ArrayIterator {
    public function key(): string|int|null
    {
        return Fiber::suspend();
    }
};
$fiber = new Fiber(fn() => caught(fn() => Curry\any('fail')($source)));
$fiber->start();
same($fiber->isTerminated(), true);

$case = 'a fatal error in such a key() leaves Fibers usable for shutdown functions';
$script = <<<'PHP'
    <?php
    register_shutdown_function(fn() => (new Fiber(fn() => print 'started'))->start());
    Curry\any('array_sum')(new class ([1]) extends ArrayIterator {
        public function key(): string
        {
            eval('class stdClass {}');
        }
    });
    PHP;
$settings = ['zend.exception_ignore_args' => 0, 'display_errors' => 0, 'log_errors' => 0];
same(run_php($script, $settings), 'started [status 255]');

$script = <<<'PHP'
    <?php
    $weak = new WeakMap();
    $weak[$owner = new stdClass()] = 1;
    try {
        Curry\any(fn() => throw new Exception())($weak);
    } catch (Exception $error) {
        echo get_debug_type($error->getTrace()[1]['args'][0]);
    }
    PHP;
foreach (['ArrayIterator', 'RecursiveArrayIterator', 'RecursiveIteratorIterator'] as $class) {
    $case = "a late key is shown on a server that disables $class";
    same(run_php($script, ['zend.exception_ignore_args' => 0, 'disable_classes' => $class]), 'stdClass');
}

$case = "a stage's own error is not put on a callback that has succeeded";
$group = Curry\group_by(Curry\index('net'));
same(frames(fn() => $group(['tea' => ['net' => 1.5]])), ['{group_by}("tea") at call']);
done();
?>
--EXPECT--
ok
