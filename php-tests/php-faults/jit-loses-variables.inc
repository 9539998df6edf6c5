<?php

// The tracing JIT, from PHP 8.4: after a built-in function throws, the caller's numbers are stale.
// right: 1000
// fault: \d+

function count_tries(Closure $job)
{
    $tried = 0;
    for ($id = 1; $id <= 1000; $id++) {
        $tried++;
        try {
            array_map($job, [$id], [$id]);
        } catch (RuntimeException) {
        }
    }
    return $tried;
}

echo count_tries(fn($id) => $id % 100 ?: throw new RuntimeException());
