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

// A test for either class narrows both branches.
$tests = new class {
    public CurriedFunction|string $step = 'trim';

    public function textOf(CurriedFunction|string $value): string
    {
        if ($value instanceof Closure) {
            assertType('string', $value->describe());
            takesClosure($value);
            takesCurried($value);
            return $value->describe();
        }
        assertType('string', $value);
        return $value;
    }

    public function textOfStep(): string
    {
        return $this->step instanceof Closure ? $this->step->describe() : $this->step;
    }

    public function labelOf(Closure|int $function): string
    {
        if (!$function instanceof \CurriedFunction) {
            return is_int($function) ? 'number' : 'plain';
        }
        assertType('list<string>', $function->missing());
        takesClosure($function);
        return $function->describe();
    }

    /** @param Closure(int): int $function */
    public function resultOf(Closure $function): int
    {
        if ($function instanceof CurriedFunction && $function->missing() !== ['other']) {
            assertType('int', $function(1));
            fails(fn() => $function->typo()); // error: undefined method
        }
        return $function(1);
    }
};
$tests->textOf(declared());
$tests->textOf($tests->textOfStep());
$tests->labelOf(declared());
$tests->resultOf(pipe('abs'));
$made = declared();
assertType('true', $made instanceof Closure); // error: will always evaluate to true
foreach (array_filter(steps(), fn($step) => $step instanceof CurriedFunction) as $step) {
    assertType('string', $step->describe());
}
