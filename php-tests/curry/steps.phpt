--TEST--
A curried function waits for its required parameters, in any grouping
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$join = fn($a, $b, $c) => "$a$b$c";

$case = 'any grouping of the arguments gives the same result';
same(curry($join)(1)(2)(3), '123');
same(curry($join, 1)(2, 3), '123');
same(curry_left($join, 1, 2)(3), '123');
same(curry($join, 1, 2, 3)(), '123');

$case = 'a step can be used again';
$step = curry($join)('a');
same($step('b')('c'), 'abc');
same($step('x', 'y'), 'axy');
same($step('b')('d'), 'abd');

$case = 'curry() itself never calls the target';
same(curry(fn() => throw new Exception()) instanceof CurriedFunction, true);

$case = 'null and false are arguments';
same(curry(fn($a, $b) => [$a, $b])(null)(false), [null, false]);

$case = 'surplus arguments reach the target';
same(curry(fn($a) => func_get_args(), 1, 2)(3), [1, 2, 3]);

$case = 'an optional parameter is not waited for';
same(curry(fn($a, $b = 'default') => [$a, $b])(1), [1, 'default']);

$case = 'curry_fixed() waits for as many arguments as it is told';
same(curry_fixed(2, fn($a, $b = 'default') => [$a, $b])(1)(2), [1, 2]);
same(curry_fixed(3, 'max')(1)(7)(3), 7);
same(curry_fixed(0, fn(...$all) => $all)(), []);
throws(fn() => curry_fixed(1, $join)(1), ArgumentCountError::class, 'Too few arguments to function {closure*');

$case = 'curry_args() reads its array as unpacking does';
same(curry_args($join, [1, 'c' => 3])(2), '123');
same(curry_args($join, [5 => 1, 2 => 2])(3), '123');
throws(fn() => curry_args($join, ['c' => 3, 1]), Error::class, 'Cannot use positional argument after named*');

$case = 'a curry holds 100,000 arguments';
same(curry(fn(...$all) => array_sum($all), ...range(1, 100000))(1), 5000050001);

// A step that only its call holds is reused for the next. Any other holder must see no change.
$holders = [
    'a variable' => fn($step) => $step,
    '__invoke(...)' => fn($step) => $step->__invoke(...),
    'a pipe' => pipe(...),
];
foreach ($holders as $holder => $hold) {
    $case = "a call does not change a step that $holder holds";
    $held = $hold(curry($join)('a'));
    same($held('b')('c'), 'abc');
    same($held('x')('y'), 'axy');
    same(array_map($held, ['1', '2'])[1]('3'), 'a23');
}

$case = 'a weak reference to a step does not come to show the next';
$watched = function () use ($join, &$weak) {
    $weak = WeakReference::create($step = curry($join)('a'));
    return $step;
};
$next = $watched()('b');
same($weak->get(), null);
same(signature($next), '$c');

$case = 'a step that was reused shows its new state';
same(signature(curry($join)('a')('b')), '$c');
same(curry($join)('a')('b')->bound(), ['a', 'b']);
done();
?>
--EXPECT--
ok
