<?php

declare(strict_types=1);

namespace Cases;

use Curry;

use function PHPStan\Testing\assertType;

// A closure gets its types in a stage that a condition chooses.
assertType('list<Cases\Order>', pipe(
    int() > 1 ? Curry\filter(fn($order) => $order->id > 1) : Curry\identity(...),
    Curry\to_list(),
)(orders()));
$custom = int() > 2 ? Curry\take(1) : null;
assertType('list<int>', pipe(
    $custom ?? Curry\filter(fn($order) => $order->id > 1),
    Curry\map(fn($order) => $order->id),
    Curry\to_list(),
)(orders()));
assertType('list<int>', pipe(match (status()) {
    Status::Open => Curry\map(fn($order) => $order->id),
    Status::Paid => int() > 1 ? Curry\map(fn($order) => -$order->id) : Curry\map(fn($order) => $order->id + 1),
})(orders()));
assertType('list<int>', (int() > 1 ? Curry\map(fn($order) => $order->id) : Curry\map(fn($order) => int()))(orders()));
fails(fn() => pipe(int() > 1 ? Curry\map(fn($order) => $order->idd) : pipe())(orders())); // error: Order::$idd

// Only our own function takes a plain value for a reference.
$sort = int() > 1 ? fn(array &$rows): bool => sort($rows) : curry(fn(array $rows): int => count($rows));
fails(fn() => $sort([1])); // error: passed by reference
$sort = int() > 1 ? fn(array $rows): int => count($rows) : curry(fn(array &$rows): bool => sort($rows));
$sorted = $sort([1]);
