--TEST--
combine and uncombine
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

same([combine('min', 'max')(2, 1, 3), combine()(1)], [[1, 3], []]);
same(combine(fn($a, $b) => "$a$b", fn($b, $a) => "$a$b")(a: 1, b: 2), ['12', '12']);
same(signature(combine(fn($a) => 0, fn(int $x, &$y, $z = 0) => 0)), '$x, &$y, $z=');
$cell = 1;
same([combine(fn(&$a, $b) => $a++ . $b, fn($b, $a) => "$a$b")(a: $cell, b: 5), $cell], [['15', '25'], 2]);
$number = 1;
same([combine(fn($n) => $n, fn(&$n) => ++$n, fn($n) => $n)($number), $number], [[1, 2, 2], 2]);
same(combine(fn(&$n) => ++$n, fn(&$n) => ++$n)(1), [2, 2]);
throws(fn() => combine(fn($a) => print 'ran', 'intdiv')(1), ArgumentCountError::class, 'Missing argument 2 for combine({closure}, intdiv)*int $num2');

[$first, $second, $third] = uncombine(fn($a, $b) => [1 => $b, 0 => $a], 3);
same([$first(1, 2), $second(b: 2, a: 1), $third(1, 2), uncombine('max', 0)], [1, 2, null, []]);
same([signature($second), $second->describe()], ['$a, $b', 'uncombine({closure}, 1)']);
throws(fn() => $first(1), ArgumentCountError::class, 'Missing argument 2 *');
throws(fn() => uncombine('strlen', 1)[0]('a'), UnexpectedValueException::class, 'uncombine(strlen, 0) needs an array*int returned');
done();
?>
--EXPECT--
ok
