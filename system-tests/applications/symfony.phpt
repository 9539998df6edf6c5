--TEST--
Symfony dumps and dispatches to every kind of function
--FILE--
<?php

use Symfony\Component\EventDispatcher\Debug\TraceableEventDispatcher;
use Symfony\Component\EventDispatcher\{EventDispatcher, GenericEvent};
use Symfony\Component\Stopwatch\Stopwatch;
use Symfony\Component\VarDumper\Cloner\VarCloner;
use Symfony\Component\VarDumper\Dumper\CliDumper;

require __DIR__ . '/load.inc';
require __DIR__ . '/../../php-tests/support/stages.inc';

$dump = fn($value) => (new CliDumper())->dump((new VarCloner())->cloneVar($value), true);
same(str_contains($dump(curry('str_pad', 'x')), "int \$length, string \$pad_string = ' '"), true);
same(str_contains($dump(curry('password_hash', 'hunter2')), 'hunter2'), false);
foreach (all_kinds() as $case => $make) {
    same(str_contains($dump($make(fn(...$any) => 0)[0]), 'CurriedFunction'), true);
}

$case = "a function's dump has its description";
same(str_contains($dump(pipe('trim', curry('str_pad', 'x'))), 'pipe(trim, curried str_pad("x", ...))'), true);

$lazy = pipe(Curry\map('abs'), Curry\take(2))(naturals($pulled));
foreach (['"map(abs)"', '"take(2)"', 'source: "Generator"'] as $part) {
    $case = "a lazy result's dump has $part";
    same(str_contains($dump($lazy), $part), true);
}

$case = "a lazy result's dump does not start its source";
same($pulled, null);

$note = curry(fn($text, GenericEvent $event, $name) => $event['log'] .= "$text:$name ");
$dispatchers = [new EventDispatcher(), new TraceableEventDispatcher(new EventDispatcher(), new Stopwatch())];
foreach ($dispatchers as $case => $dispatcher) {
    $dispatcher->addListener('saved', $first = $note('first'));
    $dispatcher->addListener('saved', $note('urgent'), 5);
    $dispatcher->addListener('saved', $note('last'));
    $dispatcher->removeListener('saved', $first);
    same($dispatcher->dispatch(new GenericEvent(null, ['log' => '']), 'saved')['log'], 'urgent:saved last:saved ');
}
same(count($dispatcher->getCalledListeners()), 2);
done();
?>
--EXPECT--
ok
