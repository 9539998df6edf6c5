<?php

// Sends 20,000 requests to the worker behind a socket, and checks each answer, the worker's identity and its memory.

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

function request($socket, array $query)
{
    [$begin, $end, $params, $stdin, $stdout] = [1, 3, 4, 5, 6];
    $record = fn($type, $content = '') => pack('CCnnxx', 1, $type, 1, strlen($content)) . $content;
    $variables = [
        'REQUEST_METHOD' => 'GET',
        'SCRIPT_FILENAME' => __DIR__ . '/worker.php',
        'QUERY_STRING' => http_build_query($query),
    ];
    $pairs = '';
    foreach ($variables as $name => $value) {
        $pairs .= pack('NN', strlen($name) | 1 << 31, strlen($value) | 1 << 31) . $name . $value;
    }
    $connection = stream_socket_client("unix://$socket");
    fwrite(
        $connection,
        $record($begin, pack('nx6', 1)) . $record($params, $pairs) . $record($params) . $record($stdin),
    );
    for ($output = ''; strlen($header = stream_get_contents($connection, 8)) === 8;) {
        ['type' => $type, 'length' => $length, 'padding' => $padding] = unpack('x/Ctype/x2/nlength/Cpadding', $header);
        $content = substr(stream_get_contents($connection, $length + $padding), 0, $length);
        if ($type === $end) {
            break;
        }
        $output .= $type === $stdout ? $content : '';
    }
    return explode("\r\n\r\n", $output, 2)[1] ?? '';
}

function resident_kilobytes($pid)
{
    preg_match('/^VmRSS:\s*(\d+)/m', file_get_contents("/proc/$pid/status"), $match);
    return (int) $match[1];
}

function fail($reason)
{
    echo "FAIL $reason\n";
    exit(1);
}

for ($tries = 0; !file_exists($argv[1]) && $tries < 200; $tries++) {
    usleep(50000);
}
$lowest = [];
for ($n = 1; $n <= REQUESTS; $n++) {
    $ending = key(array_filter(ENDINGS, fn($rule) => $n % $rule[0] === 0));
    $answer = request($argv[1], ['n' => $n, 'ending' => $ending]);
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
