--TEST--
A million calls of each kind, failing ones included, leave memory where it was
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';

function churn($make, $count)
{
    [$function, $arguments] = $make(fn(...$any) => [$any]);
    for ($i = 0; $i < $count; $i++) {
        // New objects would be new keys for an unbounded cache, so the same arguments are passed each time.
        $function(...$arguments);
    }
    for ($i = 0; $i < $count / 100; $i++) {
        [$failing, $arguments] = $make(fn(...$any) => throw new Exception());
        caught(fn() => $failing(...$arguments));
        caught(fn() => $failing());
        caught(fn() => $failing(unknown: [$i]));
        caught(fn() => "$failing");
        $failing->bindTo(new Relay())->bound();
    }
}

foreach (all_kinds() as $case => $make) {
    // The first use lets the JIT settle.
    churn($make, scaled(100000));
    gc_collect_cycles();
    $before = memory_get_usage();
    churn($make, scaled(1000000));
    gc_collect_cycles();
    same(max(0, memory_get_usage() - $before), 0);
}
done();
?>
--EXPECT--
ok
