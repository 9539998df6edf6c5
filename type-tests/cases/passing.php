<?php

declare(strict_types=1);

namespace Cases;

use Curry;

use function PHPStan\Testing\assertType;

$add = curry(fn(int $a, int $b): int => $a + $b);
takesClosure($add);
takesCurried($add(1));
takesAlias($add(1));
takesAlias(curry(unknown()));
takesClosure(curry(unknown()));
takesIntToInt($add(1));
takesIntToInt(pipe($add(1), 'abs'));
takesTwoInts($add);
takesTwoSteps($add);
takesListToList(Curry\map('trim'));
takesListToList(curry('array_map', 'trim'));

assertType('array{int, int}', array_map($add(1), [int(), int()]));
assertType('array{CurriedFunction(int $b): int}', array_map($add, [1]));
assertType('list<string>', array_map(curry('str_replace', 'a', 'b'), strings()));
assertType('array<int<0, max>, non-falsy-string>', array_filter(strings(), curry('str_contains', __(), 'a')));
assertType('string', $add(1)->describe());
assertType('list<string>', $add->missing());
assertType('string|null', $add->bindTo(new Order(1))?->describe());
assertType('true', $add instanceof \Closure); // error: will always evaluate to true

assertType('list<string>', mapEach(Curry\ary('trim', 1), strings()));
assertType('list<int>', mapEach($add(1), [int()]));
$sorted = strings();
usort($sorted, Curry\flip('strcmp'));
takesEither($add);
takesEither(int() > 1 ? $add(1) : $add(2));
$later = fn(int $n) => $add($n);
assertType('int', $later(1)(2));

$chain = pipe();
for ($count = 0; $count < int(); $count++) {
    $chain = pipe($chain, $add(1));
}
takesClosure($chain);

$next = $add(1);
try {
    $next(2);
} catch (\RuntimeException) {
}

fails(fn() => takesIntToInt($add)); // error: expects Closure(int): int
fails(fn() => takesIntToInt(curry('str_repeat', 'a'))); // error: expects Closure(int): int
fails(fn() =>
    takesIntToInt(curry(fn(array $a, array $b): int => count($a + $b), []))); // error: expects Closure(int): int
fails(fn() => takesTwoSteps($add(1))); // error: expects Closure(int): (Closure(int): int)

// The errors that are dropped for a declared CurriedFunction stand for anything that only holds one.
/** @var array<string, Curry\CurriedFunction<int>> $handlers */
$handlers = ['next' => $next];
fails(fn() => takesIntToInt($handlers)); // error: expects Closure(int): int, array<string, Curry\CurriedFunction<int>>
fails(fn() => $add(a: 1, a: 2)); // error: Argument for parameter $a has already been passed.
