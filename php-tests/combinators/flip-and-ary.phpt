--TEST--
flip and ary change the signature with the call
--FILE--
<?php

use function Curry\{ary, flip};

require __DIR__ . '/../support/check.inc';

$all = fn($a, $b, $c = 'c') => "$a$b$c";
same([flip($all)(1, 2), flip($all)(1, 2, 3), flip($all)(1, a: 2), flip(flip($all))(1, 2)], ['21c', '213', '21c', '12c']);
same(signature(flip('intval')), 'int $base, mixed $value');
same(signature(flip('max')), 'mixed $#2, mixed $value, mixed ...$values');
same([curry(flip('intdiv'))(2)(8), flip(curry('intdiv'))(2)(8), flip(fn($a = 1, $b = 2) => [$a, $b])(9)], [4, 4, [1, 9]]);
$list = [];
flip('array_push')('x', $list);
same($list, ['x']);
throws(fn() => flip('explode')('a'), ArgumentCountError::class, 'Missing argument 1 for flip(explode)*needs string $separator');

same([ary('intval', 1)('11', 2), ary('intval', 2)('11', 2, 0), ary('time', 0)(1) > 0], [11, 3, true]);
same([ary('intval', 1)('11', base: 2), ary('intval', 2)('11', base: 2), ary('strlen', 1)(string: 'ab')], [11, 3, 2]);
same([signature(ary($all, 2)), signature(ary('max', 2)), ary('max', 2)->describe()], ['$a, $b', 'mixed $value, mixed $#2=', 'ary(max, 2)']);
throws(fn() => ary($all, 2)(1), ArgumentCountError::class, 'Missing argument 2 *');
done();
?>
--EXPECT--
ok
