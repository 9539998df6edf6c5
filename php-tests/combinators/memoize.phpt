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

$match = memoize('preg_match');
same([$match('/\d/', 'a7', $first), $match('/\d/', 'a7', $second), $match('/\d/', 'a7', matches: $third)], [1, 1, 1]);
same([$second, $third], [['7'], ['7']]);
$items = memoize(fn($n) => yield $n);
same([[...$items(1)], [...$items(1)]], [[1], [1]]);

$calls = 0;
$byLength = memoize(function ($text, $suffix = '') use (&$calls) {
    return $text . $suffix . ++$calls;
}, 2, fn($text, $suffix = '') => [strlen($text), $suffix]);
same([$byLength('a'), $byLength('b'), $byLength(suffix: '!', text: 'c'), $byLength('d', '!'), $byLength('ee'), $byLength('f')], ['a1', 'a1', 'c!2', 'c!2', 'ee3', 'f4']);
same([$byLength->describe(), signature($byLength)], ['memoize({closure}, {closure})', '$text, $suffix=']);
throws(fn() => $byLength(), ArgumentCountError::class, 'Missing argument 1 for memoize(*needs $text');
throws(fn() => memoize('abs', key: 'nope'), TypeError::class, '*($key) must be a valid callback*');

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
