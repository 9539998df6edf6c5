<?php

// Every version: PHP rejects a name, frees its argument, and loses its place if that is a suspended Fiber.
// right: Named parameter \$c overwrites previous argument
// fault: .*(Segmentation fault|Bus error|Illegal instruction).* \[status 13[259]\]

function suspended()
{
    $fiber = new Fiber(function () {
        try {
            Fiber::suspend();
        } finally {
            $unwound = true;
        }
    });
    $fiber->start();
    return $fiber;
}

$call = fn($f, $x) => $f($x, c: suspended(), b: 2);
try {
    $call(fn($c, $b) => 0, 1);
} catch (Error $error) {
    echo $error->getMessage();
}
