--TEST--
once repeats the first result that came back
--FILE--
<?php

use function Curry\once;

require __DIR__ . '/../support/check.inc';

$case = 'an exception is not remembered';
$calls = 0;
$null = once(function ($value) use (&$calls) {
    $calls++;
    return $value ?: ($calls > 1 ? null : throw new Exception('first'));
});
throws(fn() => $null(0), Exception::class, 'first');
same($null(0), null);

$case = 'null is remembered, whatever the later arguments are';
same($null(5), null);
same($null(), null);

$case = 'a clone has the result too';
same((clone $null)(6), null);

$case = 'the function does not run again once it has returned';
same($calls, 2);

$case = 'in a recursion, the innermost call gives the result of all';
$again = once(function ($depth) use (&$again) {
    return $depth ? $again($depth - 1) . ' outer' : 'inner';
});
same($again(2), 'inner');
same($again(2), 'inner');

$case = 'of two calls that overlap, the first to return gives the result of both';
$slow = once(fn($value) => Fiber::getCurrent() ? Fiber::suspend() : $value);
$fiber = new Fiber($slow);
$fiber->start('late');
same($slow('early'), 'early');
$fiber->resume('late');
same($fiber->getReturn(), 'early');
same($slow('later'), 'early');
done();
?>
--EXPECT--
ok
