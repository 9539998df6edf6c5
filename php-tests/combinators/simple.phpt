--TEST--
identity, always, negate, tap and converge
--INI--
zend.exception_ignore_args=0
--FILE--
<?php

use function Curry\{always, converge, identity, negate, tap};

require __DIR__ . '/../support/check.inc';

$case = 'identity gives its one value, and ignores more';
same(identity([1]), [1]);
same(identity(1, 'key'), 1);
same(array_filter([1, 0], 'Curry\identity', ARRAY_FILTER_USE_BOTH), [1]);
same(signature(identity(...)), 'mixed $value');

$case = 'always gives its value, whatever the arguments are';
same(always(1)(), 1);
same(always(1)(2, x: 3), 1);

$case = 'always describes itself with its value';
same(always('k')->describe(), 'always("k")');

$case = 'negate gives the opposite of any result, as a boolean';
same(negate('strlen')(''), true);
same(negate('trim')('a'), false);

$case = "negate has the function's parameters";
same(curry(negate('str_contains'))('ab')(needle: 'c'), true);

$case = "tap gives its first argument, and drops the function's result";
$seen = [];
$watch = tap(function (string $text) use (&$seen) {
    $seen[] = func_get_args();
    return 'dropped';
});
same($watch('a', 'key'), 'a');
same($watch(text: 'b'), 'b');

$case = 'tap passes only the first argument on';
same($seen, [['a'], ['b']]);

$case = "tap has the function's first parameter";
same(signature($watch), 'string $text');

$case = 'a function that takes a reference cannot change a plain value in tap';
same(tap('sort')([2, 1]), [2, 1]);

$case = 'a function that takes a reference changes a variable, and what tap gives';
$list = [2, 1];
same(tap('sort')($list), [1, 2]);
same($list, [1, 2]);

$case = 'converge passes the results of its branches in order';
same(converge('intdiv', ['array_sum', 'count'])([3, 5]), 4);

$case = 'a branch with a string key gives a named argument';
same(converge('intdiv', ['num2' => 'count', 'num1' => 'array_sum'])([3, 5]), 4);

$case = 'converge may have no branches';
same(converge(fn() => 1, [])(), 1);

$case = 'converge needs the arguments of its branches';
same(curry(converge('max', ['intdiv', fn($a, $b) => 1]))(8)(2), 4);

$case = 'converge describes itself with its branches and their names';
same(converge('max', ['min', 'by' => 'abs'])->describe(), 'converge(max, min, by: abs)');

$case = 'a branch that is not callable is reported by its index or key';
throws(
    fn() => converge('max', ['min', 'nope']),
    TypeError::class,
    '*($branches) must contain only valid callbacks, but for index 1: *',
);
throws(fn() => converge('max', ['a' => 'nope']), TypeError::class, '*valid callbacks, but for key "a": *');
done();
?>
--EXPECT--
ok
