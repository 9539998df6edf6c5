--TEST--
flip and ary change the signature with the call
--FILE--
<?php

use function Curry\{ary, flip};

require __DIR__ . '/../support/check.inc';

$all = fn($a, $b, $c = 'c') => "$a$b$c";

$case = 'flip swaps the first two arguments, and leaves the rest';
same(flip($all)(1, 2), '21c');
same(flip($all)(1, 2, 3), '213');

$case = 'a name keeps its parameter through flip';
same(flip($all)(1, a: 2), '21c');

$case = 'a second flip undoes the first';
same(flip(flip($all))(1, 2), '12c');

$case = 'flip swaps the first two parameters of the signature';
same(signature(flip('intval')), 'int $base, mixed $value');
same(signature(flip('max')), 'mixed $#2, mixed $value, mixed ...$values');

$case = 'flip and curry work in either order';
same(curry(flip('intdiv'))(2)(8), 4);
same(flip(curry('intdiv'))(2)(8), 4);

$case = 'a lone argument to flip goes second, and the first parameter takes its default';
same(flip(fn($a = 1, $b = 2) => [$a, $b])(9), [1, 9]);

$case = 'a lone argument to flip is an error if the first parameter has no default';
throws(
    fn() => flip('explode')('a'),
    ArgumentCountError::class,
    'Missing argument 1 for flip(explode)*needs string $separator',
);

$case = 'a reference moves with its parameter';
$list = [];
flip('array_push')('x', $list);
same($list, ['x']);

$case = 'ary drops the arguments past its count';
same(ary('intval', 1)('11', 2), 11);
same(ary('intval', 2)('11', 2, 0), 3);
same(ary('time', 0)(1) > 0, true);

$case = 'ary passes a name only if its parameter is within the count';
same(ary('intval', 1)('11', base: 2), 11);
same(ary('intval', 2)('11', base: 2), 3);
same(ary('strlen', 1)(string: 'ab'), 2);

$case = 'ary has as many parameters as its count';
same(signature(ary($all, 2)), '$a, $b');
same(signature(ary('max', 2)), 'mixed $value, mixed $#2=');

$case = 'ary describes itself with its count';
same(ary('max', 2)->describe(), 'ary(max, 2)');

$case = 'ary still needs the required arguments';
throws(fn() => ary($all, 2)(1), ArgumentCountError::class, 'Missing argument 2 *');
done();
?>
--EXPECT--
ok
