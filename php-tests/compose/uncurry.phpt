--TEST--
uncurry feeds one argument to each level
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$nested = fn(int $a) => fn($b) => fn(...$rest) => [$a, $b, $rest];
same([uncurry($nested, 3)(1, 2, 3, 4), uncurry($nested)(1, 2, 3)], [[1, 2, [3, 4]], [1, 2, [3]]]);
same(uncurry($nested, 3)(1, 2, 3, x: 4), [1, 2, [3, 'x' => 4]]);
same(uncurry($nested)(a: 1)(2)(), [1, 2, []]);
same([uncurry('max', 1)(1, 2), uncurry(fn() => 7)(), uncurry(fn($a) => 'strrev')(0, 'ab')], [2, 7, 'ba']);
same([signature(uncurry($nested, 2)), signature(uncurry(curry('intdiv'), 2))], ['int $a, $#2, ...$args', 'int $num1, int $num2, ...$args']);
same(curry(uncurry($nested, 3))(1)(2)(3), [1, 2, [3]]);
throws(fn() => uncurry($nested, 3)(1), ArgumentCountError::class, 'Missing argument 2 for uncurry({closure}, 3)*needs #2, #3');
throws(fn() => uncurry($nested)(), ArgumentCountError::class, 'Missing argument 1 *');
throws(fn() => uncurry('abs')(1, 2), TypeError::class, 'uncurry(abs): level 1 returned a value of type int, which is not callable');
done();
?>
--EXPECT--
ok
