--TEST--
once repeats the first result that came back
--FILE--
<?php

use function Curry\once;

require __DIR__ . '/../support/check.inc';

$calls = 0;
$null = once(function ($value) use (&$calls) {
    $calls++;
    return $value ?: ($calls > 1 ? null : throw new Exception('first'));
});
throws(fn() => $null(0), Exception::class, 'first');
same([$null(0), $null(5), $null(), (clone $null)(6), $calls], [null, null, null, null, 2]);

$again = once(function ($depth) use (&$again) {
    return $depth ? $again($depth - 1) . ' outer' : 'inner';
});
same([$again(2), $again(2)], ['inner', 'inner']);

$slow = once(fn($value) => Fiber::getCurrent() ? Fiber::suspend() : $value);
$fiber = new Fiber($slow);
$fiber->start('late');
same($slow('early'), 'early');
$fiber->resume('late');
same([$fiber->getReturn(), $slow('later')], ['early', 'early']);
done();
?>
--EXPECT--
ok
