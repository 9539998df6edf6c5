--TEST--
The functions refuse bad arguments as PHP's own do
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

throws(fn() => curry(), ArgumentCountError::class, 'curry() expects at least 1 argument, 0 given');
throws(fn() => Curry\flip('max', 1), ArgumentCountError::class, 'Curry\flip() expects exactly 1 argument, 2 given');
throws(fn() => partial('max', [], 1), ArgumentCountError::class, 'partial() expects at most 2 arguments, 3 given');
throws(fn() => curry('max')->describe(1), ArgumentCountError::class, 'Curry\CurriedFunction::describe() expects exactly 0*');
throws(fn() => curry_args('max', 1), TypeError::class, 'curry_args(): Argument #2 ($args) must be of type array, int given');
throws(fn() => Curry\property([]), TypeError::class, '*($name) must be of type string, array given');
throws(fn() => uncurry('max', 0), ValueError::class, '*($levels) must be greater than or equal to 1');
$limited = [
    fn($n) => curry_fixed($n, 'max'),
    fn($n) => curry_right_fixed($n, 'max'),
    fn($n) => partial('max', [$n => 1]),
    fn($n) => uncurry('max', $n),
    fn($n) => uncombine('max', $n),
    fn($n) => Curry\ary('max', $n),
];
foreach ($limited as $case => $make) {
    same(caught(fn() => $make(4096)), null);
    throws(fn() => $make(4097), ValueError::class, '*4096*');
    throws(fn() => $make(PHP_INT_MAX), ValueError::class, '*4096*');
    throws(fn() => $make(PHP_INT_MIN), ValueError::class, '*');
}

// Each function with each sort of value in each place either works or throws.
$values = [null, true, -1, 1.5, 'x', 'max', [], ['x' => 1], new stdClass(), STDIN, __(), curry('max')];
foreach ((new ReflectionExtension('curry'))->getFunctions() as $case => $function) {
    foreach ($values as $first) {
        foreach ($values as $second) {
            [$error] = warned(fn() => caught(fn() => $case($first, $second)));
            same($error === null || $error instanceof Error, true);
        }
    }
}
done();
?>
--EXPECT--
ok
