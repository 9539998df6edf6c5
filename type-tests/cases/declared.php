<?php

declare(strict_types=1);

namespace Cases;

use Closure;
use Curry\CurriedFunction;

// What is wrong beside a declared CurriedFunction is still reported.
$pairs = new class (1) extends Order {
    /**
     * @template T of Order
     * @param T $order
     * @return array{Closure, T}
     */
    public function withAnother(Order $order): array
    {
        return [declared(), new Order($order->id)]; // error: should return array{Closure, T of Cases\Order}
    }

    /**
     * @template T of Order
     * @param T $order
     * @return array{Closure, Order}
     */
    public function withSame(Order $order): array
    {
        return [declared(), $order];
    }
};

// It passes for a Closure in a union, but not for what else the union has.
$unions = new class {
    public function optional(): Closure|int|null // error: never returns int
    {
        return int() > 1 ? declared() : null;
    }

    public function exhausted(CurriedFunction|int $value): string
    {
        if (is_int($value)) {
            return 'number';
        } elseif ($value instanceof CurriedFunction) {
            return 'function';
        } else {
            throw unexpected($value);
        }
    }

    public function notExhausted(CurriedFunction|int $value): string
    {
        return is_int($value) ? 'number' : throw unexpected($value); // error: expects never
    }
};
$unions->optional();
$unions->exhausted(declared());
fails(fn() => $unions->notExhausted(declared()));
