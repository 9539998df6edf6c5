<?php

// Checks that curry.globals and the global names are as the process started, in each pool that tries to change them.
// Takes the setting at start-up, and the pools' sockets.

require __DIR__ . '/fastcgi.inc';

[$isOn, $sockets] = [(bool) $argv[1], array_slice($argv, 2)];
foreach ($sockets as $socket) {
    wait_for($socket);
    foreach (['first', 'second'] as $turn) {
        $answer = request($socket, 'setting.php');
        if ($answer !== json_encode(['setting' => $isOn, 'names' => $isOn])) {
            fail("with curry.globals=$argv[1], the $turn request to the pool " . basename($socket) . " got: $answer");
        }
    }
}
echo "With curry.globals=$argv[1], the setting tells the truth in ", count($sockets), " pools\n";
