<?php

function wait_for($socket)
{
    for ($tries = 0; !file_exists($socket) && $tries < 200; $tries++) {
        usleep(50000);
    }
}

/** What a script in this folder prints. */
function request($socket, $script, array $query = [])
{
    [$begin, $end, $params, $stdin, $stdout] = [1, 3, 4, 5, 6];
    $record = fn($type, $content = '') => pack('CCnnxx', 1, $type, 1, strlen($content)) . $content;
    $variables = [
        'REQUEST_METHOD' => 'GET',
        'SCRIPT_FILENAME' => __DIR__ . "/$script",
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

function fail($reason)
{
    echo "FAIL $reason\n";
    exit(1);
}
