--TEST--
pipe and compose hand each result on, and have their first stage's signature
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$tag = fn($name) => fn($value) => "$name($value)";
same([pipe($tag('f'), $tag('g'))('x'), compose($tag('f'), $tag('g'))('x')], ['g(f(x))', 'f(g(x))']);
same([pipe()('x'), compose()(value: 'y'), array_map(pipe(), [1], [2])], ['x', 'y', [1]]);
same(pipe('str_repeat', 'strlen')(times: 3, string: 'ab'), 6);
same(signature(compose('strlen', 'str_repeat')), 'string $string, int $times');
same(pipe(curry('str_repeat'), fn($waiting) => $waiting(2))('ab'), 'abab');
same(pipe(fn() => null, fn($value) => [$value])(), [null]);
$list = [2, 1];
same([pipe('sort', 'intval')($list), $list], [1, [1, 2]]);
same([pipe('trim', curry('explode', ','))->describe(), compose('trim', 'strrev')->describe()], ['pipe(trim, curried explode(",", ...))', 'compose(trim, strrev)']);
throws(fn() => pipe('str_repeat', 'trim')('a'), ArgumentCountError::class, 'Missing argument 2 for pipe(str_repeat, trim)*needs int $times');
throws(fn() => pipe('trim', pipe('str_repeat'))('a'), ArgumentCountError::class, 'Missing argument 2 for pipe(str_repeat)*');
throws(fn() => pipe('str_repeat')('a', tims: 2), Error::class, 'Unknown named parameter $tims');
throws(fn() => pipe()(), ArgumentCountError::class, 'Missing argument 1 for identity()*');
throws(fn() => compose('trim', 'nope'), TypeError::class, 'compose(): Argument #2 must be a valid callback, *');
throws(fn() => pipe(first: 'trim'), ArgumentCountError::class, 'pipe() does not accept unknown named parameters');

$error = new Exception();
$ran = fn() => print 'a later stage ran';
foreach ([pipe(fn() => throw $error, $ran), pipe(pipe('time', fn() => throw $error), pipe($ran)), combine(fn() => throw $error, $ran)] as $function) {
    same(caught($function), $error);
}
done();
?>
--EXPECT--
ok
