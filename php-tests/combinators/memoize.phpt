--TEST--
memoize caches by strictly identical arguments
--FILE--
<?php

use function Curry\memoize;

require __DIR__ . '/../support/kinds.inc';

$calls = 0;
$count = memoize(function (...$any) use (&$calls) {
    return ++$calls;
});
$keys = [
    [], [1], [1.0], ['1'], [true], [false], [null], [''], ["\0"], ["\0n"], [0.0], [-0.0], [NAN], [1, 1], [1, null],
    [[1]], [['1']], [[1, 2]], [[1 => 2, 0 => 1]], [[[1], 2]], [[[1, 2]]], ['ab', 'c'], ['a', 'bc'], ['x' => 1], ['y' => 1],
    [['x' => 1]], [new stdClass()], [new stdClass()], [[new stdClass()]], [STDIN], [STDOUT], [__()],
];
for ($round = 0; $round < 2; $round++) {
    same(array_map(fn($key) => $count(...$key), $keys), range(1, count($keys)));
}
same([$count(new stdClass()), $count(new stdClass())], [count($keys) + 1, count($keys) + 2]);

$cell = 1;
$first = $count([&$cell, 'ref']);
same($count([1, 'ref']), $first);
$cell = 2;
same($count([&$cell, 'ref']), $first + 1);
$loop = [1];
$loop[] = &$loop;
throws(fn() => $count($loop), Error::class, 'memoize({closure}) cannot use a recursive array as a key');
$shared = [1];
same($count([&$shared, &$shared]), $count([[1], [1]]));

$calls = 0;
$null = memoize(function ($a, $b = 0) use (&$calls) {
    return ++$calls > 1 ? null : throw new Exception('first');
});
throws(fn() => $null(1), Exception::class, 'first');
same([$null(1), $null(1), $null(a: 1), $calls], [null, null, null, 2]);

$fibonacci = memoize(function ($n) use (&$fibonacci) {
    return $n < 2 ? $n : $fibonacci($n - 1) + $fibonacci($n - 2);
});
same($fibonacci(90), 2880067194370816120);

$slow = memoize(fn($key) => Fiber::getCurrent() ? Fiber::suspend() : 'early');
$fiber = new Fiber($slow);
$fiber->start('key');
same($slow('key'), 'early');
$fiber->resume('late');
same([$fiber->getReturn(), $slow('key')], ['early', 'early']);
done();
?>
--EXPECT--
ok
