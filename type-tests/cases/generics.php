<?php

declare(strict_types=1);

namespace Cases;

use Curry;

use function PHPStan\Testing\assertType;

// A bare template takes a function as it is.
$next = curry(fn(int $a, int $b): int => $a + $b, 1);
assertType('CurriedFunction(int $b): int', logged('next', $next));
assertType('int', logged(value: $next, label: 'next')(int()));
assertType('list<int>', logged('ids', Curry\map(Curry\property('id')))(orders()));
assertType('int', listed($next, $next)[0](int()));
assertType('int', registered($next)(int()));
assertType('int', Box::of($next)->get()(int()));
assertType('int', curry(logged(...), 'same')(fn(int $n): int => $n)(int()));
assertType('int', curry(logged(...), 'next')($next)(int()));
fails(fn() => logged('next', $next)('a')); // error: expects int, string given

// A decorator learns the parameter from the function.
assertType('int', timed($next)(int()));
assertType('int', timed(pipe(fn(Order $order) => $order->id, $next))(new Order(1)));
assertType('int', curry(timed(...))($next)(int()));
takesIntToInt(timed($next));
takesClosure(timed(Curry\property('id')));
takesClosure(timed(pipe(Curry\identity(...), 'strlen')));
takesClosure(timed(curry(unknown())));
$count = count(timed(Curry\map(fn(Order $order) => $order->id))(orders()));
takesClosure(timed(pipe(fn(array $rows) => $rows, Curry\map(fn(Order $order) => $order->id))));
fails(fn() => timed($next)('a')); // error: expects int, string given

// The result of a generic constructor depends on its arguments.
assertType('int<0, max>', pipe(Curry\constructor(Box::class), Curry\method('get'), 'strlen')(string()));
assertType('int', pipe(Curry\constructor(Box::class), Curry\property('value'), Curry\property('id'))(new Order(1)));
fails(fn() => pipe(Curry\constructor(Box::class), Curry\method('get'), 'strlen')(orders())); // error: Stage #3

// A class that is only known by its parent keeps that type.
assertType('list<Cases\Order>', Curry\map(Curry\constructor(orderClass()))(array_column(people(), 'id')));

// A vague parameter in a declared callable hides no mistake further on.
$lookUp = pipe(fn(array $row) => find(count($row) - 1), Curry\property('id'));
fails(fn() => takesRowToInt($lookUp)); // error: expects callable(array<mixed>): int

// A template that no callback has a say in is still reported.
$pair = withInstance($next); // error: Unable to resolve the template type T
