<?php

// A function that has only a stub gives the stub's type, or a wider one, and no false error.

declare(strict_types=1);

namespace Cases;

use Curry;

use function PHPStan\Testing\assertType;

$ids = Curry\map(Curry\property('id'));
assertType('int<0, max>', Curry\new_count()(stream()));
assertType('int<0, max>', pipe($ids, Curry\new_count())(orders()));
assertType('int|null', pipe($ids, Curry\new_last())(orders()));
assertType('Cases\Order|string', pipe(orders(...), Curry\new_last(default: string()))());
assertType('list<int>', pipe(Curry\new_reversed(), Curry\map(fn($order) => $order->id), Curry\to_list())(orders()));
assertType('int<0, max>', pipe(Curry\new_reversed(), 'count')(orders()));
assertType('list<int>', pipe(Curry\new_results(fn(Order $order) => $order->id))(orders()));
assertType('list<int>', Curry\new_results(Curry\with_key(fn(Order $order, int $key): int => $key))(orders()));
assertType('list<string>', pipe(Curry\new_results(Curry\property('note')), Curry\map('strval'))(orders()));
assertType('list<string>', pipe(Curry\new_results('trim'))(strings()));
assertType('mixed', pipe($ids, Curry\new_vague(fn(int $id) => $id))(orders()));
assertType('list<string>', pipe(Curry\new_vague('trim'), Curry\map('trim'), Curry\to_list())(strings()));
assertType('list<string>', pipe(Curry\new_list(), Curry\map('trim'))(strings()));

// What it makes is a function of ours.
takesClosure(Curry\new_last());
takesCurried(Curry\new_last());
takesRowToInt(Curry\new_count());
takesListToList(Curry\new_list());
assertType('string', Curry\new_count()->describe());
assertType('list<int<0, max>>', array_map(Curry\new_count(), [...several(2, strings())]));

// What the stub does say is checked.
pipe('strlen', Curry\new_count()); // error: Stage #2 of pipe()
pipe(Curry\new_count(), 'strtoupper')(orders()); // error: Stage #2 of pipe()
pipe(Curry\new_last(), 'get_class')(orders()); // error: Cases\Order|null given
pipe(orders(...), Curry\new_count(...)); // error: Stage #2 of pipe()
Curry\new_results(fn(Order $order) => $order->idd); // error: undefined property
