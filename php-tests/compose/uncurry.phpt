--TEST--
uncurry feeds one argument to each level
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$nested = fn(int $a) => fn($b) => fn(...$rest) => [$a, $b, $rest];

$case = 'with a depth, the last level takes all that is left, names included';
same(uncurry($nested, 3)(1, 2, 3, 4), [1, 2, [3, 4]]);
same(uncurry($nested, 3)(1, 2, 3, x: 4), [1, 2, [3, 'x' => 4]]);
same(uncurry('max', 1)(1, 2), 2);

$case = 'without a depth, it goes down one level for each argument';
same(uncurry($nested)(1, 2, 3), [1, 2, [3]]);
same(uncurry($nested)(a: 1)(2)(), [1, 2, []]);

$case = 'with no arguments, it calls the first level';
same(uncurry(fn() => 7)(), 7);

$case = 'a level may return any callable';
same(uncurry(fn($a) => 'strrev')(0, 'ab'), 'ba');

$case = 'the signature has a parameter for each level, named where the name is known';
same(signature(uncurry($nested, 2)), 'int $a, $#2, ...$args');
same(signature(uncurry(curry('intdiv'), 2)), 'int $num1, int $num2, ...$args');

$case = 'curry waits for every level';
same(curry(uncurry($nested, 3))(1)(2)(3), [1, 2, [3]]);

$case = 'too few arguments are an error';
throws(
    fn() => uncurry($nested, 3)(1),
    ArgumentCountError::class,
    'Missing argument 2 for uncurry({closure}, 3)*needs #2, #3',
);
throws(fn() => uncurry($nested)(), ArgumentCountError::class, 'Missing argument 1 *');

$case = 'a level before the last must return a callable';
throws(
    fn() => uncurry('abs')(1, 2),
    TypeError::class,
    'uncurry(abs): level 1 returned a value of type int, which is not callable',
);
done();
?>
--EXPECT--
ok
