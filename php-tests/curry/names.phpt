--TEST--
Named arguments bind their slots at any step
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$all = fn($a, $b, $c = 'c', $d = 'd') => "$a$b$c$d";

$case = 'a name binds its slot, and positions fill the others';
same(curry($all)(b: 2)(1), '12cd');
same(curry($all, d: 4)(1, 2, 3), '1234');
same(curry($all)(1, d: 4)(b: 2), '12c4');

$case = 'a name skips an optional parameter of a built-in';
same(curry('str_pad', pad_type: STR_PAD_BOTH)('x', 3), ' x ');

$case = 'the names function, args and arity are free for the target';
same(curry(fn($function, $args, $arity) => "$function$args$arity", function: 1, args: 2)(arity: 3), '123');
same(curry_fixed(1, fn($arity) => $arity, arity: 5)(), 5);

$case = 'a variadic parameter collects other names, its own too';
same(curry(fn($a, ...$rest) => $rest, x: 1)(0, 7, rest: 2), [7, 'x' => 1, 'rest' => 2]);

$case = 'a slot without a name goes by its number';
same(curry_fixed(2, fn(...$all) => $all)(...['#2' => 'b'])('a'), ['a', 'b']);

$case = 'an unknown name is refused at once';
throws(fn() => curry($all, e: 1), Error::class, 'Unknown named parameter $e');

$case = 'a name cannot overwrite an argument';
throws(fn() => curry($all, 1)(a: 1), Error::class, 'Named parameter $a overwrites previous argument');
throws(fn() => curry($all)(1, a: 1), Error::class, 'Named parameter $a overwrites previous argument');
throws(fn() => curry(fn($a, $b, ...$rest) => 0, 1)(a: 1), Error::class, 'Named parameter $a overwrites*');
throws(fn() => curry(fn($a, ...$rest) => 0, x: 1)(x: 2), Error::class, 'Named parameter $x overwrites*');

$case = 'a variadic built-in refuses an unknown name as in the direct call';
throws(fn() => curry('max', 1, x: 2)(3), ArgumentCountError::class, caught(fn() => max(1, 3, x: 2))->getMessage());

$case = 'a parameter with no known default cannot be skipped';
throws(fn() => curry('array_keys', strict: true)([]), ArgumentCountError::class, '*must be passed explicitly*');

$case = 'a skipped parameter gets a default that is made with new';
same(curry(fn($a, $b = new ArrayObject([1]), $c = 0) => count($b), c: 1)(0), 1);
done();
?>
--EXPECT--
ok
