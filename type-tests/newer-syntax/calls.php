<?php

declare(strict_types=1);

namespace Cases;

use Curry;

use function PHPStan\Testing\assertType;

// In this file, `|` stands for `|>`.
assertType('list<int>', orders() | Curry\map(fn($order) => $order->id));
assertType('list<int>', orders()
    | Curry\filter(fn($order) => $order instanceof Rush)
    | Curry\map(fn($rush) => $rush->fee)
    | Curry\to_list());
$typos = orders() | Curry\map(fn($order) => $order->idd); // error: undefined property Cases\Order::$idd.
$json = json_encode(stream() | Curry\drop(1)); // error: to_list()
assertType('1', (fn() => 1) | (fn(callable $function) => 1));
