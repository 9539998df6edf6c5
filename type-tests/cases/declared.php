<?php

declare(strict_types=1);

namespace Cases;

use Closure;
use Curry\CurriedFunction;

use function PHPStan\Testing\assertType;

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
