--TEST--
Curried functions serve as PHP's own callbacks
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$case = 'array_map() calls a curry';
same(array_map(curry('str_repeat', '-'), [1, 2]), ['-', '--']);

$case = 'usort() compares with a curry';
$rows = [['n' => 2], ['n' => 1]];
usort($rows, curry(fn($key, $a, $b) => $a[$key] <=> $b[$key], 'n'));
same($rows, [['n' => 1], ['n' => 2]]);

$case = 'array_walk() passes its items by reference';
array_walk($rows, curry(fn($factor, &$row) => $row['n'] *= $factor, 10));
same($rows, [['n' => 10], ['n' => 20]]);

$case = 'preg_replace_callback() calls a pipe';
same(preg_replace_callback('/[a-z]/', pipe('current', 'strtoupper'), 'a1b'), 'A1B');

// Each handler prints its label, which the expected output lists.
$say = curry(fn($label, $first, ...$rest) => print "$label: " . (is_object($first) ? $first::class : $first) . "\n");
set_error_handler($say('handler'));
trigger_error('x');
spl_autoload_register($loader = $say('loader'));
class_exists('Absent');

$case = 'an autoloader is listed as itself, and can be unregistered';
same(spl_autoload_functions(), [$loader]);
same(spl_autoload_unregister($loader), true);
same(spl_autoload_functions(), []);

register_shutdown_function($say('shutdown'), 'argument');
register_shutdown_function(partial('strpos', ['secret']));
set_exception_handler($say('uncaught'));
ob_start(Curry\ary(curry('str_replace', 'quiet', 'LOUD'), 1));
echo "quiet\n";
ob_end_flush();
throw new LogicException();
?>
--EXPECTF--
handler: 1024
loader: Absent
LOUD
uncaught: LogicException
shutdown: argument
%AArgumentCountError%A
