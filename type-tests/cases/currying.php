<?php

declare(strict_types=1);

namespace Cases;

use Curry;

use function PHPStan\Testing\assertType;

$label = curry(label(...));
assertType('string', curry('str_repeat')(string())(int()));
assertType("'aa'", curry('str_repeat')('a')(2));
assertType('CurriedFunction(int $count, bool $isLoud=): string', $label('a'));
assertType('string', $label('a', 1));
assertType('string', $label('a')(1, true));
assertType('string', $label(count: 1)('a'));
assertType('string', $label(__(), 1)('a'));
assertType('string', $label(__(), 1, name: 'a'));
assertType('CurriedFunction(bool $isLoud): string', $label('a', 1, Curry\__()));
assertType('string', Curry\curry_left(label(...), isLoud: __())('a', 1)(true));
assertType('string', curry(_function: label(...), name: 'a')(1));
assertType('CurriedFunction(int $count, string $name, bool $isLoud=): string', curry_right(label(...)));
assertType('string', curry_right(label(...), 1)('a'));
assertType('float', curry_right('round', 1)(int() / 3.0));
assertType('CurriedFunction(bool $isLoud): string', curry_fixed(3, label(...))('a')(1));
assertType('string', curry_right_fixed(3, label(...))(true)(1)('a'));
assertType('string', curry_args(label(...), ['a', 'isLoud' => true])(1));
assertType('string', curry_right_args(label(...), [1])('a'));
assertType('string', curry($label('a'))(1));
assertType('string', $label('a')(...)(1));
assertType('string', $label->__invoke('a')->__invoke(1));
assertType('string', call_user_func($label('a'), 1));
assertType('string', (clone $label)('a')(1));
assertType('null', curry(function (int $a): void {
})(1));

// What PHPStan knows of the target still applies.
assertType('non-empty-list<string>', curry('explode', ',')(string()));
assertType('list<int>', curry('array_map', fn(string $text): int => -1 * strlen($text) + int())(strings()));
assertType('list<Cases\Order>', curry(several(...))(2)(new Order(1)));
assertType('float', curry([new Order(1), 'total'])(5));
assertType('int|string', (int() > 1 ? $label('a') : curry(fn(int $n): int => $n))(1));

assertType('string', partial(label(...), [1 => 1])('a'));
assertType('string', partial(label(...), ['name' => 'a'])(1));
assertType('string', partial_left(label(...), __(), 1)('a'));
assertType('string', partial_right(label(...), 1, true)('a'));
assertType('CurriedFunction(int $count): string', partial_exact(label(...), 'a', __()));

// A variable that is passed by reference may have changed, and a plain value is accepted there.
$found = 'nothing';
curry('preg_match', '/a/')('a', $found);
assertType('mixed', $found);
curry('preg_match', '/a/')('a', matches: $fresh);
assertType('mixed', $fresh);
assertType('int|null', curry('array_pop')(several(1, int())));

// Where too little is known, nothing is claimed.
assertType('mixed', $label(...['a'])(1)); // error at max: Trying to invoke mixed
assertType('mixed', curry(label(...), ...['a'])(1));
assertType('mixed', curry(unknown())('a'));
assertType('mixed', curry(curry(unknown()))('a'));
assertType('string', curry('strtr', 'a')(['a' => 'b']));
assertType('mixed', curry_fixed(int(), label(...))('a')(1)); // error at max: Trying to invoke mixed

fails(fn() => $label(1)(1)); // error: Parameter #1 $name of Cases\label() expects string, int given.
fails(fn() =>
    curry(label(...), count: 'x')('a')); // error: Parameter #2 $count of Cases\label() expects int, string given.
fails(fn() => curry_right(label(...))('a')('b')); // error: Parameter #2 $count
fails(fn() => $label(cuont: 1)); // error: Unknown parameter $cuont in call to Cases\label().
fails(fn() => $label('a')(name: 'b')); // error: Parameter $name of Cases\label() is already bound.
fails(fn() => $label('a')()); // error: Missing argument 2 for Cases\label(); it still needs int $count.
fails(fn() => $label('a', 1, true, __())); // error: There is no parameter #4
fails(fn() => curry('strlen')('a', 'b')); // error: There is no parameter #2 in strlen().
fails(fn() => partial(label(...), [1 => 1])()); // error: Missing argument 1
fails(fn() => partial_left(label(...))('a')); // error: it still needs int $count.
fails(fn() => partial_right(label(...), 1)()); // error: Missing argument 1
fails(fn() => partial_right(label(...), 'b')('a')); // error: expects int, string given
fails(fn() => partial_exact(label(...), __())); // error: leaves out int $count.
fails(fn() => partial_exact(label(...), __(), 1)('a', true)); // error: ignores arguments past #1.

fails(fn() => 'Label: ' . $label('a')); // error: CurriedFunction(int $count
fails(fn() => $label('a') + 1); // error: CurriedFunction(int $count
fails(fn() => strlen($label('a'))); // error: CurriedFunction(int $count
fails(fn() => $label('a')[0]); // error: CurriedFunction(int $count
fails(fn() => $label('a')->format()); // error: format()

// PHPStan lists some built-in functions with several signatures.
assertType('int<0, max>', partial_left('max', 0)(int()));
assertType('int', Curry\reduce(max(...), int())(stream()));
assertType('int<0, 100>', pipe(curry('max', 0), curry_right('min', 100))(int()));
assertType('string', curry_right('strtr', ['a' => 'b'])(string()));
assertType('int<0, max>', pipe(partial_left('max', ''), 'strlen')(string()));
fails(fn() => curry_right('strtr', ['a' => 'b'])(strings())); // error: #1 $string of strtr() expects string, list

// Its rules for particular built-in functions apply to the finished call.
$joined = curry('implode', ',');
assertType('string', pipe(Curry\map(Curry\property('note')), $joined)(orders()));
assertType('non-falsy-string', curry('sprintf', '%s!')(string(), 'a key'));
fails(fn() => pipe(Curry\take(1), $joined)(orders())); // error: implode expects array<string>, list<Cases\Order>
fails(fn() => pipe(orders(...), 'array_unique')()); // error: array of values castable to string
fails(fn() => partial_left('sprintf', '%s: %d')(string())); // error: contains 2 placeholders, 1 value given

// A message names a method as it does a function.
fails(fn() => curry(orders()[0]->total(...), precent: 2)); // error: $precent in call to total().
