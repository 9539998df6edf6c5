--TEST--
Named arguments bind their slots at any step
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$all = fn($a, $b, $c = 'c', $d = 'd') => "$a$b$c$d";
same([curry($all)(b: 2)(1), curry($all, d: 4)(1, 2, 3), curry($all)(1, d: 4)(b: 2)], ['12cd', '1234', '12c4']);
same(curry('str_pad', pad_type: STR_PAD_BOTH)('x', 3), ' x ');
same(curry(fn($function, $args, $arity) => "$function$args$arity", function: 1, args: 2)(arity: 3), '123');
same(curry_fixed(1, fn($arity) => $arity, arity: 5)(), 5);
same(curry(fn($a, ...$rest) => $rest, x: 1)(0, 7, rest: 2), [7, 'x' => 1, 'rest' => 2]);
same(curry_fixed(2, fn(...$all) => $all)(...['#2' => 'b'])('a'), ['a', 'b']);
throws(fn() => curry($all, e: 1), Error::class, 'Unknown named parameter $e');
throws(fn() => curry($all, 1)(a: 1), Error::class, 'Named parameter $a overwrites previous argument');
throws(fn() => curry($all)(1, a: 1), Error::class, 'Named parameter $a overwrites previous argument');
throws(fn() => curry(fn($a, $b, ...$rest) => 0, 1)(a: 1), Error::class, 'Named parameter $a overwrites*');
throws(fn() => curry(fn($a, ...$rest) => 0, x: 1)(x: 2), Error::class, 'Named parameter $x overwrites*');
throws(fn() => curry('max', 1, x: 2)(3), ArgumentCountError::class, caught(fn() => max(1, 3, x: 2))->getMessage());
throws(fn() => curry('array_keys', strict: true)([]), ArgumentCountError::class, '*must be passed explicitly*');
same(curry(fn($a, $b = new ArrayObject([1]), $c = 0) => count($b), c: 1)(0), 1);
done();
?>
--EXPECT--
ok
