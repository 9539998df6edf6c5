--TEST--
The file that makes the finishing call decides on coercion
--FILE--
<?php

declare(strict_types=1);

require __DIR__ . '/../support/check.inc';

$weakly = eval('return fn($f, ...$args) => $f(...$args);');
$typed = fn(int $a, int $b) => $a + $b;

$case = 'a strict finishing call refuses what any earlier step took';
throws(
    fn() => curry($typed)('1')(2),
    TypeError::class,
    '*must be of type int, string given, called in ' . __FILE__ . '*',
);
throws(fn() => $weakly(curry($typed), '1')(2), TypeError::class, '*must be of type int*');

$case = 'a weak finishing call coerces what a strict step took';
same($weakly(curry($typed)('1'), '2'), 3);

$case = 'a call from a built-in is weak';
same(array_map(curry($typed, 1), ['2']), [3]);

$case = 'a built-in target follows the mode of the call';
throws(
    fn() => curry('strlen')(1),
    TypeError::class,
    'strlen(): Argument #1 ($string) must be of type string, int given',
);
same($weakly(curry('strlen'), 10), 2);

$case = 'a later stage follows the mode of the call';
throws(fn() => pipe('strlen', 'strrev')('abc'), TypeError::class, 'strrev()*');
same($weakly(pipe('strlen', 'strrev'), 'abc'), '3');

$case = '__invoke() follows the mode of the call';
throws(fn() => curry($typed, 1)->__invoke('2'), TypeError::class, '*must be of type int*');

$case = 'the arity of curry_fixed() follows the mode of the call';
throws(fn() => curry_fixed('1', 'max'), TypeError::class, 'curry_fixed(): Argument #1 ($_arity) must be of type int*');
same($weakly('curry_fixed', '2', 'max')(1)(2), 2);

$case = 'the parameter of diagonalize() follows the mode of the call';
throws(fn() => diagonalize('max')('3'), TypeError::class, '*($n) must be of type int, string given');
same($weakly(diagonalize('max'), '3'), 2);

$case = 'a re-entrant call from a weak file does not change the mode of the one that is under way';
$pipe = pipe(function ($again) use (&$pipe, $weakly) {
    $again && same($weakly($pipe, false), 2);
    return 10;
}, 'strlen');
throws(fn() => $pipe(true), TypeError::class, 'strlen()*');
done();
?>
--EXPECT--
ok
