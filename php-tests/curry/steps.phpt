--TEST--
A curried function waits for its required parameters, in any grouping
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$join = fn($a, $b, $c) => "$a$b$c";
same([curry($join)(1)(2)(3), curry($join, 1)(2, 3), curry_left($join, 1, 2)(3), curry($join, 1, 2, 3)()], ['123', '123', '123', '123']);
$step = curry($join)('a');
same([$step('b')('c'), $step('x', 'y'), $step('b')('d')], ['abc', 'axy', 'abd']);
same(curry(fn() => throw new Exception()) instanceof CurriedFunction, true);
same(curry(fn($a, $b) => [$a, $b])(null)(false), [null, false]);
same(curry(fn($a) => func_get_args(), 1, 2)(3), [1, 2, 3]);
same(curry(fn($a, $b = 'default') => [$a, $b])(1), [1, 'default']);
same(curry_fixed(2, fn($a, $b = 'default') => [$a, $b])(1)(2), [1, 2]);
same(curry_fixed(3, 'max')(1)(7)(3), 7);
same(curry_fixed(0, fn(...$all) => $all)(), []);
throws(fn() => curry_fixed(1, $join)(1), ArgumentCountError::class, 'Too few arguments to function {closure*');
same([curry_args($join, [1, 'c' => 3])(2), curry_args($join, [5 => 1, 2 => 2])(3)], ['123', '123']);
throws(fn() => curry_args($join, ['c' => 3, 1]), Error::class, 'Cannot use positional argument after named*');
same(curry(fn(...$all) => array_sum($all), ...range(1, 100000))(1), 5000050001);

// A step that only its call holds is reused for the next. Any other holder must see no change.
foreach ([fn($step) => $step, fn($step) => $step->__invoke(...), pipe(...)] as $case => $hold) {
    $held = $hold(curry($join)('a'));
    same([$held('b')('c'), $held('x')('y'), array_map($held, ['1', '2'])[1]('3')], ['abc', 'axy', 'a23']);
}
$watched = function () use ($join, &$weak) {
    $weak = WeakReference::create($step = curry($join)('a'));
    return $step;
};
$next = $watched()('b');
same([$weak->get(), signature($next), signature(curry($join)('a')('b')), curry($join)('a')('b')->bound()], [null, '$c', '$c', ['a', 'b']]);
done();
?>
--EXPECT--
ok
