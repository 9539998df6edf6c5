--TEST--
pipe and compose hand each result on, and have their first stage's signature
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$case = 'pipe runs from the left, and compose from the right';
$tag = fn($name) => fn($value) => "$name($value)";
same(pipe($tag('f'), $tag('g'))('x'), 'g(f(x))');
same(compose($tag('f'), $tag('g'))('x'), 'f(g(x))');

$case = 'with no stages, each is identity';
same(pipe()('x'), 'x');
same(compose()(value: 'y'), 'y');
same(array_map(pipe(), [1], [2]), [1]);
throws(fn() => pipe()(), ArgumentCountError::class, 'Missing argument 1 for identity()*');

$case = 'the stage that runs first gives the signature, and takes the names';
same(pipe('str_repeat', 'strlen')(times: 3, string: 'ab'), 6);
same(signature(compose('strlen', 'str_repeat')), 'string $string, int $times');
throws(fn() => pipe('str_repeat')('a', tims: 2), Error::class, 'Unknown named parameter $tims');

$case = 'a curry that still waits is handed on as a value';
same(pipe(curry('str_repeat'), fn($waiting) => $waiting(2))('ab'), 'abab');

$case = 'null is handed on as a value';
same(pipe(fn() => null, fn($value) => [$value])(), [null]);

$case = 'the first stage may take a reference';
$list = [2, 1];
same(pipe('sort', 'intval')($list), 1);
same($list, [1, 2]);

$case = 'a description lists the stages as they were written';
same(pipe('trim', curry('explode', ','))->describe(), 'pipe(trim, curried explode(",", ...))');
same(compose('trim', 'strrev')->describe(), 'compose(trim, strrev)');

$case = 'a missing argument is blamed on the pipe whose first stage lacks it';
throws(
    fn() => pipe('str_repeat', 'trim')('a'),
    ArgumentCountError::class,
    'Missing argument 2 for pipe(str_repeat, trim)*needs int $times',
);
throws(
    fn() => pipe('trim', pipe('str_repeat'))('a'),
    ArgumentCountError::class,
    'Missing argument 2 for pipe(str_repeat)*',
);

$case = 'a stage must be callable';
throws(fn() => compose('trim', 'nope'), TypeError::class, 'compose(): Argument #2 must be a valid callback, *');

$case = 'a stage cannot be named';
throws(fn() => pipe(first: 'trim'), ArgumentCountError::class, 'pipe() does not accept unknown named parameters');

$error = new Exception();
$ran = fn() => print 'a later stage ran';
$throwing = [
    'a pipe' => pipe(fn() => throw $error, $ran),
    'a nested pipe' => pipe(pipe('time', fn() => throw $error), pipe($ran)),
    'combine' => combine(fn() => throw $error, $ran),
];
foreach ($throwing as $name => $function) {
    $case = "an exception stops $name, and reaches the caller";
    same(caught($function), $error);
}
done();
?>
--EXPECT--
ok
