<?php

declare(strict_types=1);

namespace Cases;

use Curry;

use function PHPStan\Testing\assertType;

// A pipe may be built in branches, in a loop, or from functions of which little is known.
$tidy = pipe('trim');
if (int() > 1) {
    $tidy = pipe($tidy, 'strtolower');
}
if (string() !== '') {
    $tidy = pipe($tidy, 'ucfirst');
}
assertType('string', $tidy(string()));

$strip = pipe('trim');
foreach (strings() as $word) {
    $strip = pipe($strip, curry('str_replace', $word, ''));
}
takesStringToString($strip);

// The rounds of a loop that PHPStan follows are not all.
$count = pipe();
foreach (range(0, 4 * int()) as $round) {
    $count = pipe($count, fn($n) => is_int($n) ? $n + 1 : 0);
}
assertType('int', $count(0));

assertType('string', pipe(...steps())(string()));
assertType('int<0, max>', pipe(...['trim', 'strlen'])(string()));
assertType('int<0, max>', compose('strlen', ...steps())(string()));
takesStringToString(pipe(...steps()));
takesStringToString(Curry\reduce(fn($all, $step) => pipe($all, $step), pipe())(steps()));
$unlike = [Curry\map(Curry\property('id')), ...int() > 1 ? [Curry\sorted()] : [], Curry\to_list()];
assertType('int<0, max>', count(pipe(...$unlike)(orders())));
$measure = ['trim', ...int() > 1 ? ['strtolower'] : [], 'strlen'];
label('length', pipe(...$measure)(string()));
takesIntToInt(pipe(absolute(), 'abs'));
takesIntToInt(pipe('strval', unknown()));
takesIntToInt(curry(absolute()));
assertType('int<0, max>', pipe(unknown(), 'strval', 'strlen')('a'));

$either = int() > 1 ? curry(label(...)) : fn(string $name): int => int();
assertType('(CurriedFunction(int $count, bool $isLoud=): string)|int', $either('a'));

// A declared CurriedFunction is a Closure.
takesClosure(declared());
takesIntToInt(declared());
$holder = new class {
    public \Closure $step;
    /** @var array<string, \Closure(static): int> */
    public array $steps;

    /** @return \Closure(int): int */
    public function next(): \Closure
    {
        return declared();
    }

    /** @return \Generator<int, \Closure> */
    public function all(): \Generator
    {
        yield declared();
    }
};
$holder->step = declared();
$holder->steps = ['next' => declared()];
takesEither(declared());
takesEither(int() > 1 ? declared() : 'abs');
takesSteps([declared(), fn(int $n): int => -$n]);
takesMaker(fn() => declared());
takesIntToInt(declaredOfInt());
curry(takesClosure(...))(declared());
curry(takesSteps(...))([declared()]);
assertType('array{int}', Curry\map(fn(\Closure $step): int => int())([declared()]));

// Generic functions and methods learn the result for their own items.
assertType('list<int>', mapEach(Curry\property('id'), orders()));
assertType('list<non-empty-list<string>>', mapEach(curry('explode', ','), strings()));
assertType('list<float>', (new Collection(orders()))->map(Curry\method('total', 5))->items);
assertType('list<int>', (new Collection(orders()))->map(pipe(fn($order) => $order->id))->items);
assertType('int', array_reduce([int()], curry(fn(int $k, int $sum, int $n): int => $sum + $k * $n, 2), 0));

// Making a function does not run its target.
$refuse = curry(refuse(...), 'negative');
assertType('int<0, max>', ($number = int()) < 0 ? $refuse($number) : $number);

$mayCount = int() > 1 ? pipe($tidy, 'str_split') : $tidy;
fails(fn() => pipe($mayCount, 'ucfirst')('a')); // error: Stage #2
$mayList = int() > 2 ? $tidy : fn(array $items): int => count($items);
fails(fn() => $mayList('a')); // error: $items of the closure expects array, string given
fails(fn() => pipe(...steps())(orders())); // error: expects string, list<Cases\Order> given
fails(fn() => takesClosure(int() > 1 ? null : declared())); // error: Curry\CurriedFunction|null given
fails(fn() => takesSteps([declared(), 1])); // error: array{Curry\CurriedFunction, 1} given
fails(fn() => takesMaker(fn() => [declared()])); // error: Closure(): array{Curry\CurriedFunction} given
fails(fn() => takesStringToString(declaredOfInt())); // error: Curry\CurriedFunction<int> given
fails(fn() => (new Collection(orders()))->map(Curry\property('idd'))); // error: expects callable(Cases\Order, int)
fails(fn() => curry('array_map', 'strlen')(orders())); // error: The callback of array_map() fails: parameter #1
fails(fn() => curry(mapEach(...), Curry\property('idd'))(orders())); // error: undefined property
