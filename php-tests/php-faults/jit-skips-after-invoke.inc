<?php

// The tracing JIT, from PHP 8.5: a call that was hot with a closure's __invoke skips the PHP method that comes next.
// right: 1000 1000
// fault: 1000\s(\d+|.*\[status \d+\])

function count_results($f)
{
    $count = 0;
    for ($i = 0; $i < 1000; $i++) {
        $count += (int) ($f->__invoke($i) === $i);
    }
    return $count;
}

$invokable = new class {
    public function __invoke($n)
    {
        return $n;
    }
};
echo count_results(fn($n) => $n), ' ', count_results($invokable);
