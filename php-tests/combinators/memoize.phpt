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
    [[1]], [['1']], [[1, 2]], [[1 => 2, 0 => 1]], [[[1], 2]], [[[1, 2]]], ['ab', 'c'], ['a', 'bc'],
    ['x' => 1], ['y' => 1], [['x' => 1]],
    [new stdClass()], [new stdClass()], [[new stdClass()]], [STDIN], [STDOUT], [__()],
];

$case = 'arguments that differ in any way are different keys';
same(array_map(fn($key) => $count(...$key), $keys), range(1, count($keys)));

$case = 'the same arguments find their result again';
same(array_map(fn($key) => $count(...$key), $keys), range(1, count($keys)));

$case = 'a new object is never taken for one that the caller let go';
same($count(new stdClass()), count($keys) + 1);
same($count(new stdClass()), count($keys) + 2);

$case = 'a reference in an array counts as the value that it has at the call';
$cell = 1;
$first = $count([&$cell, 'ref']);
same($count([1, 'ref']), $first);
$cell = 2;
same($count([&$cell, 'ref']), $first + 1);

$case = 'a recursive array cannot be a key';
$loop = [1];
$loop[] = &$loop;
throws(fn() => $count($loop), Error::class, 'memoize({closure}) cannot use a recursive array as a key');

$case = 'an array that holds one reference twice is not recursive';
$shared = [1];
same($count([&$shared, &$shared]), $count([[1], [1]]));

$case = 'an exception is not remembered';
$calls = 0;
$null = memoize(function ($a, $b = 0) use (&$calls) {
    return ++$calls > 1 ? null : throw new Exception('first');
});
throws(fn() => $null(1), Exception::class, 'first');
same($null(1), null);

$case = 'null is remembered';
same($null(1), null);
same($calls, 2);

$case = 'an argument is the same key by name as by position';
same($null(a: 1), null);
same($calls, 2);

$case = 'a call that passes a reference runs every time';
$match = memoize('preg_match');
same($match('/\d/', 'a7', $first), 1);
same($match('/\d/', 'a7', $second), 1);
same($match('/\d/', 'a7', matches: $third), 1);
same($second, ['7']);
same($third, ['7']);

$case = 'a generator is not remembered';
$items = memoize(fn($n) => yield $n);
same([...$items(1)], [1]);
same([...$items(1)], [1]);

$case = 'a key function decides which calls are the same';
$calls = 0;
$byLength = memoize(function ($text, $suffix = '') use (&$calls) {
    return $text . $suffix . ++$calls;
}, 2, fn($text, $suffix = '') => [strlen($text), $suffix]);
same($byLength('a'), 'a1');
same($byLength('b'), 'a1');

$case = 'a key function is given named arguments too';
same($byLength(suffix: '!', text: 'c'), 'c!2');
same($byLength('d', '!'), 'c!2');

$case = 'the capacity holds with a key function';
same($byLength('ee'), 'ee3');
same($byLength('f'), 'f4');

$case = 'a description shows the key function';
same($byLength->describe(), 'memoize({closure}, {closure})');

$case = "it has the function's signature";
same(signature($byLength), '$text, $suffix=');
throws(fn() => $byLength(), ArgumentCountError::class, 'Missing argument 1 for memoize(*needs $text');

$case = 'a key function must be callable';
throws(fn() => memoize('abs', key: 'nope'), TypeError::class, '*($key) must be a valid callback*');

$case = 'a function may recurse through its own cache';
$fibonacci = memoize(function ($n) use (&$fibonacci) {
    return $n < 2 ? $n : $fibonacci($n - 1) + $fibonacci($n - 2);
});
same($fibonacci(90), 2880067194370816120);

$case = 'of two calls that overlap, the first to return gives the result of both';
$slow = memoize(fn($key) => Fiber::getCurrent() ? Fiber::suspend() : 'early');
$fiber = new Fiber($slow);
$fiber->start('key');
same($slow('key'), 'early');
$fiber->resume('late');
same($fiber->getReturn(), 'early');
same($slow('key'), 'early');
done();
?>
--EXPECT--
ok
