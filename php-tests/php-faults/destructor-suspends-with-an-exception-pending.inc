<?php

// From PHP 8.5: it loses track of exceptions if it destroys a Fiber that a destructor suspended while one was pending.
// right: started finished
// fault: started

class Last
{
    public function __construct(private Closure $words)
    {
    }

    public function __destruct()
    {
        ($this->words)();
    }
}

function fail_and_sleep()
{
    $sleeper = new Last(fn() => Fiber::suspend());
    (fn($inTheTrace) => throw new RuntimeException())(new Last(fn() => throw new LogicException()));
}

echo 'started ';
set_error_handler(fn() => true);
$fiber = new Fiber(fail_and_sleep(...));
try {
    try {
        $fiber->start();
    } catch (FiberError) {
        // Older engines do not let a destructor suspend.
    }
    $fiber = null;
} catch (LogicException) {
}
echo 'finished';
