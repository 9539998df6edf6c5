<?php

// PHP 8.6 remembers the first closure's parameters at a `->__invoke(?)`, and gives them to every later closure there.
// right: second
// fault: first

$apply = eval('return fn($closure) => $closure->__invoke(?);');
$apply(fn($first) => 0);
echo (new ReflectionParameter($apply(fn($second) => 0), 0))->name;
