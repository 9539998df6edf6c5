--TEST--
combine and uncombine
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$case = 'combine lists the result of each function';
same(combine('min', 'max')(2, 1, 3), [1, 3]);
same(combine()(1), []);

$case = 'a name reaches each function at its own position';
same(combine(fn($a, $b) => "$a$b", fn($b, $a) => "$a$b")(a: 1, b: 2), ['12', '12']);

$case = 'combine has the parameters of the function that needs most, without types';
same(signature(combine(fn($a) => 0, fn(int $x, &$y, $z = 0) => 0)), '$x, &$y, $z=');

$case = 'a change through a named reference reaches later functions and the caller';
$cell = 1;
same(combine(fn(&$a, $b) => $a++ . $b, fn($b, $a) => "$a$b")(a: $cell, b: 5), ['15', '25']);
same($cell, 2);

$case = 'a change through a positional reference reaches later functions and the caller';
$number = 1;
same(combine(fn($n) => $n, fn(&$n) => ++$n, fn($n) => $n)($number), [1, 2, 2]);
same($number, 2);

$case = 'each function that takes a reference gets its own copy of a plain value';
same(combine(fn(&$n) => ++$n, fn(&$n) => ++$n)(1), [2, 2]);

$case = 'no function runs if one lacks an argument';
throws(
    fn() => combine(fn($a) => print 'ran', 'intdiv')(1),
    ArgumentCountError::class,
    'Missing argument 2 for combine({closure}, intdiv)*int $num2',
);

$case = 'each part of uncombine gives the element whose key is its position';
[$first, $second, $third] = uncombine(fn($a, $b) => [1 => $b, 0 => $a], 3);
same($first(1, 2), 1);
same($second(b: 2, a: 1), 2);

$case = 'a part gives null if its element is absent';
same($third(1, 2), null);

$case = 'uncombine may make no parts';
same(uncombine('max', 0), []);

$case = "a part has the function's signature";
same(signature($second), '$a, $b');
throws(fn() => $first(1), ArgumentCountError::class, 'Missing argument 2 *');

$case = 'a part describes itself by its position';
same($second->describe(), 'uncombine({closure}, 1)');

$case = 'the function of uncombine must return an array';
throws(
    fn() => uncombine('strlen', 1)[0]('a'),
    UnexpectedValueException::class,
    'uncombine(strlen, 0) needs an array*int returned',
);
done();
?>
--EXPECT--
ok
