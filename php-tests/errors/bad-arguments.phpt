--TEST--
The functions refuse bad arguments as PHP's own do
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$case = 'a wrong number of arguments is an ArgumentCountError';
throws(fn() => curry(), ArgumentCountError::class, 'curry() expects at least 1 argument, 0 given');
throws(fn() => Curry\flip('max', 1), ArgumentCountError::class, 'Curry\flip() expects exactly 1 argument, 2 given');
throws(fn() => partial('max', [], 1), ArgumentCountError::class, 'partial() expects at most 2 arguments, 3 given');
throws(
    fn() => curry('max')->describe(1),
    ArgumentCountError::class,
    'Curry\CurriedFunction::describe() expects exactly 0*',
);

$case = 'a wrong type is a TypeError';
throws(
    fn() => curry_args('max', 1),
    TypeError::class,
    'curry_args(): Argument #2 ($args) must be of type array, int given',
);
throws(fn() => Curry\property([]), TypeError::class, '*($name) must be of type string, array given');

$case = 'uncurry() needs at least one level';
throws(fn() => uncurry('max', 0), ValueError::class, '*($levels) must be greater than or equal to 1');

$limited = [
    'curry_fixed' => fn($n) => curry_fixed($n, 'max'),
    'curry_right_fixed' => fn($n) => curry_right_fixed($n, 'max'),
    'partial' => fn($n) => partial('max', [$n => 1]),
    'uncurry' => fn($n) => uncurry('max', $n),
    'uncombine' => fn($n) => uncombine('max', $n),
    'ary' => fn($n) => Curry\ary('max', $n),
];
foreach ($limited as $name => $make) {
    $case = "$name() takes a number up to 4096, and no negative one";
    same(caught(fn() => $make(4096)), null);
    throws(fn() => $make(4097), ValueError::class, '*4096*');
    throws(fn() => $make(PHP_INT_MAX), ValueError::class, '*4096*');
    throws(fn() => $make(PHP_INT_MIN), ValueError::class, '*');
}

$values = [null, true, -1, 1.5, 'x', 'max', [], ['x' => 1], new stdClass(), STDIN, __(), curry('max')];
foreach ((new ReflectionExtension('curry'))->getFunctions() as $name => $function) {
    foreach ($values as $i => $first) {
        foreach ($values as $j => $second) {
            $case = "$name() either works or throws an Error, with the values $i and $j";
            [$error] = warned(fn() => caught(fn() => $name($first, $second)));
            same($error === null || $error instanceof Error, true);
        }
    }
}
done();
?>
--EXPECT--
ok
