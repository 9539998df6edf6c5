<?php

// PHP 8.5 leaks the exception that was pending when a destructor suspended a Fiber, if it destroys that Fiber.

class Sleepy
{
    public function __destruct()
    {
        Fiber::suspend();
    }
}

set_error_handler(fn() => true);
$fiber = new Fiber(function () {
    $local = new Sleepy();
    throw ($GLOBALS['weak'] = WeakReference::create($error = new RuntimeException()))->get();
});
try {
    $fiber->start();
} catch (FiberError) {
    // Older engines do not let a destructor suspend.
}
$fiber = null;
gc_collect_cycles();
echo $weak->get() === null ? 'right' : 'wrong';
