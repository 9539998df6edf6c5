--TEST--
A signal handler runs in the middle of a pipe of built-in functions
--SKIPIF--
<?php

function_exists('pcntl_signal') or print 'skip needs pcntl';
?>
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';

// Valgrind cannot grow the stack while it delivers a signal, so that is done beforehand.
$descend = function ($depth) use (&$descend) {
    $depth && array_map($descend, [$depth - 1]);
};
$descend(1000);

pcntl_async_signals(true);
pcntl_signal(SIGALRM, curry(fn($message, ...$signal) => throw new RuntimeException($message), 'alarm'));
$endless = array_reduce(range(1, 60), fn($f) => pipe($f, $f), 'abs');
$interrupted = function (...$any) use ($endless) {
    pcntl_alarm(1);
    $endless(1);
};

$case = "the handler's exception leaves the pipe, and every kind around it";
throws(fn() => inside_every_kind($interrupted), RuntimeException::class, 'alarm');
done();
?>
--EXPECT--
ok
