<?php

declare(strict_types=1);

namespace Cases;

use Curry;

use function PHPStan\Testing\assertType;

$list = Curry\to_list();
$isSet = Curry\negate('is_null');
assertType('list<string>', $list(Curry\filter(fn($note) => $note !== null)(notes())));
assertType('list<string>', $list(Curry\filter('is_string')(notes())));
assertType('list<string>', $list(Curry\filter($isSet)(notes())));
assertType('list<string>', $list(array_filter(notes(), $isSet)));
assertType('list<non-empty-string|null>', $list(Curry\filter(fn(?string $note) => $note !== '')(notes())));
assertType('list<Cases\Rush>', $list(Curry\filter(Curry\method('isRush'))(orders())));
assertType('list<Cases\Rush>', $list(Curry\filter(curry('is_a', __(), Rush::class))(orders())));
assertType('list<string>', $list(Curry\filter(Curry\all_of($isSet, fn($note) => ctype_alpha($note . 'a')))(notes())));
assertType('list<string|null>', $list(Curry\filter(Curry\any_of('is_null', 'strlen'))(notes())));
$isKnown = Curry\filter(fn($note) => $note !== null && array_filter(strings(), fn($note) => $note !== ''))(notes());
assertType('list<string>', $list($isKnown));
assertType('list<string>', Curry\take_while('is_string')(notes()));
assertType('list<string|null>', $list(Curry\drop_while('is_null')(notes())));
assertType('Cases\Rush|null', Curry\first(fn($order) => $order instanceof Rush)(orders()));
assertType('array{id: 1, order?: Cases\Order}', Curry\filter()(['id' => 1, 'order' => find(1), 'none' => null]));
$payload = Curry\filter(fn($value) => $value !== null)(['id' => int(), 'order' => find(1)]);
assertType('array{id: int, order?: Cases\Order}', $payload);
assertType('array{id?: int<1, max>}', Curry\filter(fn($value) => $value > 0)(['id' => int()]));
$named = Curry\filter(Curry\with_key(fn($n, $key) => is_string($key)))([either() => 1]);
assertType('list<string>', Curry\keys()($named));

$fees = pipe(Curry\filter(fn(Order $o) => $o instanceof Rush), Curry\map(fn(Rush $rush) => $rush->fee), $list);
assertType('list<int>', $fees(orders()));
$emails = pipe(Curry\map(Curry\index('email')), $list);
assertType('list<non-falsy-string>', $emails(Curry\filter(Curry\index('email'))(people())));
assertType('list<string>', $emails(Curry\filter(pipe(Curry\index('email'), 'is_string'))(people())));

assertType('int|string', Curry\when('is_string', 'trim')(either()));
assertType('int', Curry\when(fn($o) => $o instanceof Rush, fn($o) => $o->fee, fn($o) => $o->id)(orders()[1]));
assertType('list<string>', Curry\map(Curry\when('is_null', fn() => string(), 'ucfirst'))(notes()));
assertType('int|null', Curry\pipe_while($isSet, find(...), fn($order) => $order->id)(int()));
assertType('int|null', Curry\pipe_while('boolval', find(...), Curry\property('id'))(int()));

// What a condition says of a call holds for the same call behind it.
$find = Curry\memoize(find(...));
assertType('int', $find(1) !== null ? $find(1)->id : int());

fails(fn() => pipe(Curry\filter(fn($s) => $s !== ''), Curry\map('strlen'))(notes())); // error: string|null given
fails(fn() => pipe(Curry\drop_while('is_null'), Curry\map('strlen'))(notes())); // error: string|null given
fails(fn() => strlen(Curry\when('is_string', 'trim')(notes()[1]))); // error: string|null given
fails(fn() => Curry\when('is_string', 'abs')(either())); // error: of abs() expects float|int, string given
fails(fn() => Curry\pipe_while($isSet, find(...), 'strlen')(1)); // error: Stage #2 of pipe_while()
fails(fn() => strlen(Curry\pipe_while($isSet, find(...), 'get_class')(0))); // error: class-string<Cases\Order>|null
fails(fn() => Curry\all_of('is_object', 'strlen')(find(1))); // error: expects string, Cases\Order given
