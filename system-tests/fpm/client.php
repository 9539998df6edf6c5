<?php

// Sends 20,000 requests to the worker behind a socket, and checks each answer, the worker's identity and its memory.

require __DIR__ . '/fastcgi.inc';

const REQUESTS = 20000;
const SETTLED = 4000;
/** For each way to end: one request in how many, and what the answer must hold. The first match wins. */
const ENDINGS = [
    'timeout' => [3989, 'Maximum execution time'],
    'recursion' => [211, 'Maximum call stack size'],
    'memory' => [101, 'Allowed memory size'],
    'fatal while freeing' => [97, 'Cannot redeclare compose()'],
    'fatal in a fiber' => [17, 'Cannot redeclare pipe()'],
    'suspended' => [13, 'suspended'],
    'fatal' => [11, 'Cannot redeclare curry()'],
    'missing' => [7, 'Missing argument 1'],
    'exception' => [5, 'Uncaught LogicException'],
    'exit' => [3, 'exited'],
    'return' => [1, 'returned'],
];

function resident_kilobytes($pid)
{
    preg_match('/^VmRSS:\s*(\d+)/m', file_get_contents("/proc/$pid/status"), $match);
    return (int) $match[1];
}

wait_for($argv[1]);
$lowest = [];
for ($n = 1; $n <= REQUESTS; $n++) {
    $ending = key(array_filter(ENDINGS, fn($rule) => $n % $rule[0] === 0));
    $answer = request($argv[1], 'worker.php', ['n' => $n, 'ending' => $ending]);
    $isOwn = preg_match("/^a$n,b$n ab $n .*\|(\d+)\|$n\|(\d+)$/s", $answer, $match);
    if (!$isOwn || !str_contains($answer, ENDINGS[$ending][1])) {
        fail("request $n ($ending) got: " . substr($answer, 0, 300) . ' ... ' . substr($answer, -300));
    }
    if ((int) $match[1] !== $worker ??= (int) $match[1]) {
        fail("the worker was replaced before request $n");
    }
    if ($n > SETTLED) {
        // PHP keeps a varying number of free chunks between requests, so each window's low point is what counts.
        $window = intdiv($n - 1, SETTLED);
        $lowest[$window] = min($lowest[$window] ?? PHP_INT_MAX, resident_kilobytes($worker));
        $startMemory[] = (int) $match[2];
    }
}
printf("Resident kilobytes, lowest in each %d requests: %s\n", SETTLED, implode(', ', $lowest));
if (end($lowest) > reset($lowest) + 256) {
    fail('resident memory grew');
}
if (max($startMemory) > min($startMemory) + 1024) {
    fail('some requests started with more memory in use than others');
}
echo REQUESTS, " passed, 0 failed\n";
