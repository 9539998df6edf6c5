--TEST--
identity, always, negate, tap and converge
--INI--
zend.exception_ignore_args=0
--FILE--
<?php

use function Curry\{always, converge, identity, negate, tap};

require __DIR__ . '/../support/check.inc';

same([identity([1]), always(1)(), always(1)(2, x: 3), always('k')->describe()], [[1], 1, 1, 'always("k")']);
same([identity(1, 'key'), array_filter([1, 0], 'Curry\identity', ARRAY_FILTER_USE_BOTH), signature(identity(...))], [1, [1], 'mixed $value']);
same([negate('strlen')(''), negate('trim')('a'), curry(negate('str_contains'))('ab')(needle: 'c')], [true, false, true]);

$seen = [];
$watch = tap(function (string $text) use (&$seen) {
    $seen[] = func_get_args();
    return 'dropped';
});
same([$watch('a', 'key'), $watch(text: 'b'), $seen, signature($watch)], ['a', 'b', [['a'], ['b']], 'string $text']);
$list = [2, 1];
same([tap('sort')([2, 1]), tap('sort')($list), $list], [[2, 1], [1, 2], [1, 2]]);

same(converge('intdiv', ['array_sum', 'count'])([3, 5]), 4);
same(converge('intdiv', ['num2' => 'count', 'num1' => 'array_sum'])([3, 5]), 4);
same([converge(fn() => 1, [])(), curry(converge('max', ['intdiv', fn($a, $b) => 1]))(8)(2)], [1, 4]);
same(converge('max', ['min', 'by' => 'abs'])->describe(), 'converge(max, min, by: abs)');
throws(fn() => converge('max', ['min', 'nope']), TypeError::class, '*($branches) must contain only valid callbacks, but for index 1: *');
throws(fn() => converge('max', ['a' => 'nope']), TypeError::class, '*valid callbacks, but for key "a": *');
done();
?>
--EXPECT--
ok
