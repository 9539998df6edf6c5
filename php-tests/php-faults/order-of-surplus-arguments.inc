<?php

// PHP frees a surplus argument and a surplus name in one order after a call from PHP code, and in the other after a
// call from a built-in function.
// right: abab|baba
// fault: abba|baab

$noisy = fn($name) => new class ($name) {
    public function __construct(private $name)
    {
    }

    public function __destruct()
    {
        $GLOBALS['order'] .= $this->name;
    }
};
$order = '';
(fn(...$rest) => 0)($noisy('a'), other: $noisy('b'));
(new ReflectionFunction(fn(...$rest) => 0))->invoke($noisy('a'), other: $noisy('b'));
echo $order;
