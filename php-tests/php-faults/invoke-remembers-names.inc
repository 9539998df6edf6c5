<?php

// Before PHP 8.5: a call remembers a name's position from one plain closure's __invoke to the next.
// right: \["b","b"\]
// fault: \["b",""\]

$call = fn($f) => $f->__invoke(b: 'b');
[$first, $second] = [fn($a = '', $b = '') => $b, fn($b = '', $a = '') => $b];
echo json_encode([$call($first), $call($second)]);
