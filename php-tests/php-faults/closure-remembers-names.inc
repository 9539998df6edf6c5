<?php

// PHP 8.2: a call site puts a name where a freed closure at the same address had it.
// right: 2 2
// fault: 2 1

$call = fn($f) => $f(b: 1, a: 2);
[$first, $second] = [fn($a, $b) => $a, fn($b, $a) => $a];
echo $call(clone $first), ' ', $call(clone $second);
