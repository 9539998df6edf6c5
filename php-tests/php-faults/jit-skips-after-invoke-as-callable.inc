<?php

// The tracing JIT, from PHP 8.5: a call that was hot with [$closure, '__invoke'] skips the PHP method that comes next.
// right: 1000 1000
// fault: 1000\s(\d+|.*\[status \d+\])

function identities($f)
{
    for ($i = $count = 0; $i < 1000; $i++) {
        $count += (int) (call_user_func([$f, '__invoke'], $i) === $i);
    }
    return $count;
}

$invokable = eval('return new class { public function __invoke($n) { return $n; } };');
echo identities(fn($n) => $n), ' ', identities($invokable);
