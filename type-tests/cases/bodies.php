<?php

declare(strict_types=1);

namespace Cases;

use Curry;

use function PHPStan\Testing\assertType;

// A declared type converts an argument or a result.
$amounts = [int(), null];
assertType('list<float|null>', Curry\map(fn(?float $amount) => $amount)(several(2, $amounts[int() % 2])));
assertType('list<float|string>', Curry\map(fn(float|string $amount) => $amount)(several(2, either())));
assertType('list<float|string>', Curry\map(fn($amount): float|string => $amount ?: 0.5)(several(2, either())));
assertType('array<0|1, int>', Curry\filter(fn(?float $amount) => is_float($amount))($amounts));

// A test that assigns to its parameter says nothing of the argument.
assertType('array<int<0, max>, string|null>', Curry\filter(fn($note) => $note = string())(notes()));

// A body that reaches its end gives null, and one that always throws gives nothing.
assertType('list<int|null>', Curry\map(function ($order) {
    if ($order->note === 'urgent') {
        return $order->id;
    }
})(orders()));
assertType('string', Curry\when('is_null', function () {
    throw new \RangeException();
})(int() < 0 ? null : string()));

// A function that is kept sees an object as it is at the call.
$order = new Order(1);
$order->note = string();
$readNote = Curry\map(fn(int $n) => $order->note);
assertType('array{string}', $readNote([1]));
$order->note = null;
assertType('array{string|null}', $readNote([1]));

// Nested closures are typed anew for each input, and in good time.
assertType('array{list<string>, list<int>}', Curry\map(fn($value) => Curry\map(fn() => $value)(orders()))([
    string(),
    int(),
]));
assertType('list<list<list<list<int>>>>', pipe(Curry\filter(fn($a) => $a->id > 0), Curry\map(function ($a) {
    return pipe(Curry\filter(fn($b) => $b->id > 0), Curry\map(function ($b) use ($a) {
        return pipe(Curry\filter(fn($c) => $c->id > 0), Curry\map(function ($c) use ($a, $b) {
            return pipe(Curry\map(fn($d) => $a->id + $b->id + $c->id + $d->id), Curry\to_list())(orders());
        }), Curry\to_list())(orders());
    }), Curry\to_list())(orders());
}), Curry\to_list())(orders()));

// A test that returns nothing lets no item pass.
assertType('list<null>', Curry\map(Curry\method('save'))(orders()));
$none = Curry\filter(Curry\method('save'))(orders()); // error: The result of method('save') is needed
$none = Curry\filter(fn($order) => $order->save())(orders()); // error: The result of the closure is needed
$none = Curry\filter(takesClosure(...))(steps()); // error: The result of Cases\takesClosure() is needed
$none = Curry\filter(curry(takesClosure(...)))(steps()); // error: The result of Cases\takesClosure() is needed
$none = Curry\any(pipe(Curry\constructor(Order::class), Curry\method('save')))([1]); // error: The result of pipe()
fails(fn() => Curry\key_by( // error: The result of the closure is needed
    function ($order) {
        label('order', $order->id);
    },
)(orders()));

// A wrapper passes on that its function returns nothing.
$save = function (Order $order, int $times = 1): void {
    $order->save();
};
Curry\filter(Curry\ary($save, 1))(orders()); // error: but it returns nothing
Curry\filter(Curry\memoize($save))(orders()); // error: but it returns nothing
Curry\filter(Curry\once($save))(orders()); // error: but it returns nothing
Curry\filter(curry(Curry\flip($save), 2))(orders()); // error: but it returns nothing
