--TEST--
when, pipe_while, all_of and any_of
--FILE--
<?php

use function Curry\{all_of, any_of, negate, pipe_while, when};

require __DIR__ . '/../support/check.inc';

$log = [];
$noting = function ($name, $result) use (&$log) {
    return function ($a, $b = 0) use ($name, $result, &$log) {
        $log[] = "$name$a$b";
        return $result;
    };
};

$case = 'when gives the result of the branch that its test picks';
same(when($noting('t', 1), $noting('y', 'yes'), $noting('n', 'no'))(1, 2), 'yes');
same(when($noting('t', ''), $noting('y', 'yes'), $noting('n', 'no'))(b: 4, a: 3), 'no');

$case = 'when passes every argument to the test, and then to one branch only';
same($log, ['t12', 'y12', 't34', 'n34']);

$case = 'without an else, a failed test gives the first argument, or null';
same(when(fn($a, $b) => false, 'max')(1, 2), 1);
same(when(fn($a, $b) => false, 'max')(b: 1, a: 2), 2);
same(when(fn() => false, 'max')(), null);

$case = 'a branch may take a reference';
$list = [2, 1];
same(when('is_array', 'sort')($list), true);
same($list, [1, 2]);

$case = 'when has the parameters of the function that needs most, without types';
same(signature(when('is_int', 'str_repeat')), '$string, $times');
same(curry(when(fn($a) => true, 'intdiv'))(8)(2), 4);

$case = 'only the branch that is taken needs its arguments';
same(when('is_int', 'intdiv', 'strlen')('abc'), 3);
throws(
    fn() => when('is_int', 'intdiv')(1),
    ArgumentCountError::class,
    'Missing argument 2 for when(is_int, intdiv)*needs int $num2',
);

$case = 'a branch must be callable';
throws(fn() => when('is_int', 'abs', 'nope'), TypeError::class, '*($else) must be a valid callback*');

$case = 'all_of and any_of stop at the first test that decides';
$log = [];
same(all_of($noting('a', 1), $noting('b', 0), $noting('c', 1))(1), false);
same(any_of($noting('a', 0), $noting('b', 'x'), $noting('c', 1))(b: 2, a: 1), true);
same($log, ['a10', 'b10', 'a12', 'b12']);

$case = 'all_of is true if every test passes, or there is none';
same(all_of('is_int', 'abs')(-1), true);
same(all_of()(), true);

$case = 'any_of is false if every test fails, or there is none';
same(any_of('is_int', 'is_float')('1'), false);
same(any_of()(1, x: 2), false);

$case = 'all_of and any_of have the parameters of the test that needs most';
same(signature(any_of('is_int', 'str_contains')), '$haystack, $needle');
throws(fn() => all_of('is_int')(), ArgumentCountError::class, 'Missing argument 1 for all_of(is_int)*');

$case = 'pipe_while tests the value before each stage, and stops at the first that fails';
$tested = [];
$small = function ($n) use (&$tested) {
    return ($tested[] = $n) < 10;
};
$double = fn($n) => $n * 2;
same(pipe_while($small, $double, $double, $double)(3, 'key'), 12);
same($tested, [3, 6, 12]);
same(pipe_while($small, $double)(10), 10);

$case = 'pipe_while takes one value, which may be named';
same(signature(pipe_while('is_int')), 'mixed $value');
same(pipe_while($small, $double)(value: 9), 18);

$case = 'pipe_while tests nothing if it has no stages';
same(pipe_while(fn() => print 'tested')(1), 1);

$case = 'a stage of pipe_while must be callable';
throws(fn() => pipe_while('is_int', 'abs', 1), TypeError::class, '*Argument #3 must be a valid callback*');

$case = 'a stage of pipe_while cannot be named';
throws(
    fn() => pipe_while('is_int', first: 'abs'),
    ArgumentCountError::class,
    '*does not accept unknown named parameters',
);

$case = 'each describes itself as it was written';
same(when('is_int', 'abs', 'strlen')->describe(), 'when(is_int, abs, strlen)');
same(any_of('is_int', 'is_float')->describe(), 'any_of(is_int, is_float)');
same(pipe_while(negate('is_null'), 'trim')->describe(), 'pipe_while(negate(is_null), trim)');
done();
?>
--EXPECT--
ok
