--TEST--
A collection that falls due while a trace is amended runs its destructors as it would around a plain closure
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

class Knot
{
    private $self;

    public function __construct(private Closure $last)
    {
        $this->self = $this;
    }

    public function __destruct()
    {
        ($this->last)();
    }
}

/** Runs a job that throws, with room for only so many more roots in the collector's buffer. */
function fail_near_collection(Closure $job, $room, Closure $destructor)
{
    gc_collect_cycles();
    new Knot($destructor);
    for ($kept = [], $left = gc_status()['threshold'] - gc_status()['roots'] - $room; $left > 0; $left--) {
        $kept[] = $root = new stdClass();
        unset($root);
    }
    try {
        $job([1]);
    } catch (RuntimeException) {
    }
    gc_collect_cycles();
}

function suspensions(Closure $job, $room)
{
    $fiber = new Fiber(fn() => caught(fn() => fail_near_collection($job, $room, fn() => Fiber::suspend())));
    for ($count = 0, $fiber->start(); !$fiber->isTerminated(); $fiber->resume()) {
        $count++;
    }
    return $count;
}

$fail = fn($value) => throw new RuntimeException();
foreach (['a pipe' => pipe('count', $fail), 'a stage' => Curry\map($fail)] as $name => $job) {
    foreach (range(1, 8) as $room) {
        $case = "a destructor's exception comes out of $name, with room for $room";
        $unreleased = fn() => throw new LogicException('unreleased');
        throws(fn() => fail_near_collection($job, $room, $unreleased), LogicException::class, 'unreleased');

        $case = "a destructor can suspend a Fiber if PHP lets it, in $name, with room for $room";
        same(suspensions($job, $room), suspensions($fail, $room));
    }
}

$source = 'new class ([1]) extends ArrayIterator { function key(): int { str_repeat("a", 1 << 30); } }';
$case = 'the collector is on again after a fatal error in the amendment';
$script = "<?php register_shutdown_function(fn() => print json_encode(gc_enabled())); Curry\\any('count')($source);";
$settings = ['memory_limit' => '16M', 'display_errors' => 0];
same(run_php($script, $settings, 'USE_ZEND_ALLOC=1'), 'true [status 255]');

$case = 'a collector that was off stays off';
same(run_php('<?php gc_disable(); try { pipe("abs", "count")(1); } catch (Error) { echo (int) gc_enabled(); }'), '0');
done();
?>
--EXPECT--
ok
