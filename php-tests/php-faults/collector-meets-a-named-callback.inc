<?php

// The collector trips an assertion on a Fiber that is suspended inside call_user_func() with an extra name.
// right: collected
// fault: .*Assertion .* failed.* \[status 134\]

$fiber = new Fiber(fn() => call_user_func(fn(...$all) => Fiber::suspend(), other: new stdClass()));
$fiber->start();
$second = $fiber;
unset($second);
gc_collect_cycles();
echo 'collected';
