--TEST--
A signal handler runs in the middle of a pipe of built-in functions
--SKIPIF--
<?php

function_exists('pcntl_signal') or print 'skip needs pcntl';
?>
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

pcntl_async_signals(true);
pcntl_signal(SIGALRM, curry(fn($message, ...$signal) => throw new RuntimeException($message), 'alarm'));
$endless = array_reduce(range(1, 60), fn($f) => pipe($f, $f), 'abs');
pcntl_alarm(1);
throws(fn() => $endless(1), RuntimeException::class, 'alarm');
done();
?>
--EXPECT--
ok
