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
same([when($noting('t', 1), $noting('y', 'yes'), $noting('n', 'no'))(1, 2), when($noting('t', ''), $noting('y', 'yes'), $noting('n', 'no'))(b: 4, a: 3)], ['yes', 'no']);
same($log, ['t12', 'y12', 't34', 'n34']);
same([when(fn($a, $b) => false, 'max')(1, 2), when(fn($a, $b) => false, 'max')(b: 1, a: 2), when(fn() => false, 'max')()], [1, 2, null]);
$list = [2, 1];
same([when('is_array', 'sort')($list), $list], [true, [1, 2]]);
same([signature(when('is_int', 'str_repeat')), when('is_int', 'abs', 'strlen')->describe()], ['$string, $times', 'when(is_int, abs, strlen)']);
same([when('is_int', 'intdiv', 'strlen')('abc'), curry(when(fn($a) => true, 'intdiv'))(8)(2)], [3, 4]);
throws(fn() => when('is_int', 'intdiv')(1), ArgumentCountError::class, 'Missing argument 2 for when(is_int, intdiv)*needs int $num2');
throws(fn() => when('is_int', 'abs', 'nope'), TypeError::class, '*($else) must be a valid callback*');

$log = [];
same([all_of($noting('a', 1), $noting('b', 0), $noting('c', 1))(1), any_of($noting('a', 0), $noting('b', 'x'), $noting('c', 1))(b: 2, a: 1)], [false, true]);
same($log, ['a10', 'b10', 'a12', 'b12']);
same([all_of('is_int', 'abs')(-1), any_of('is_int', 'is_float')('1'), all_of()(), any_of()(1, x: 2)], [true, false, true, false]);
same([signature(any_of('is_int', 'str_contains')), any_of('is_int', 'is_float')->describe()], ['$haystack, $needle', 'any_of(is_int, is_float)']);
throws(fn() => all_of('is_int')(), ArgumentCountError::class, 'Missing argument 1 for all_of(is_int)*');

$tested = [];
$small = function ($n) use (&$tested) {
    return ($tested[] = $n) < 10;
};
$double = fn($n) => $n * 2;
same([pipe_while($small, $double, $double, $double)(3, 'key'), $tested], [12, [3, 6, 12]]);
same([pipe_while($small, $double)(value: 9), pipe_while($small, $double)(10), pipe_while(fn() => print 'tested')(1)], [18, 10, 1]);
same([signature(pipe_while('is_int')), pipe_while(negate('is_null'), 'trim')->describe()], ['mixed $value', 'pipe_while(negate(is_null), trim)']);
throws(fn() => pipe_while('is_int', 'abs', 1), TypeError::class, '*Argument #3 must be a valid callback*');
throws(fn() => pipe_while('is_int', first: 'abs'), ArgumentCountError::class, '*does not accept unknown named parameters');
done();
?>
--EXPECT--
ok
