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

// What has passed the test for CurriedFunction goes on through branches, loops and arrays, as any narrowed value does.
$flows = new class {
    public function optional(?Closure $function): ?string
    {
        if ($function !== null && !$function instanceof CurriedFunction) {
            throw new \InvalidArgumentException();
        }
        return $function?->describe();
    }

    public function merged(Closure $function): string
    {
        $function = $function instanceof CurriedFunction ? $function : 'plain';
        return strtoupper($function); // error: expects string
    }

    /** @param array{run: Closure(int): int, name: string} $route */
    public function inShape(array $route): void
    {
        if ($route['run'] instanceof CurriedFunction) {
            assertType('string', $route['name']);
            assertType('int', $route['run'](1));
        }
    }

    /**
     * @param Closure(int): int $function
     * @param list<Closure(int): string> $later
     */
    public function inLoop(Closure $function, array $later): bool
    {
        foreach ($later as $next) {
            if ($function instanceof CurriedFunction && is_string($function(1))) {
                return true;
            }
            $function = $next;
        }
        return false;
    }

    /** @param Closure(int): int $function */
    public function both(Closure $function, CurriedFunction|string $other): void
    {
        assertType('array{bool, bool}', [$function instanceof CurriedFunction, $other instanceof CurriedFunction]);
        if (!$other instanceof CurriedFunction) {
            assertType('string', $other);
        }
    }
};
$flows->optional(declared());
fails(fn() => $flows->merged(declared()));
$flows->inShape(['run' => pipe('abs'), 'name' => 'size']);
$flows->inLoop(pipe('abs'), [pipe('strval'), pipe('strval')]);
$flows->both(pipe('abs'), 'trim');
foreach (array_filter(callback: fn($step) => $step instanceof CurriedFunction, array: steps()) as $step) {
    assertType('string', $step->describe());
}
$isCurried = string() instanceof CurriedFunction; // error: will always evaluate to false

// Beside a curried function, a plain closure is what is left where the test fails.
$step = int() > 1 ? curry(fn(int $a, int $b): int => $a + $b) : fn(int $a): int => $a;
assertType('int', $step instanceof CurriedFunction ? $step(1, 2) : $step(1));
foreach ([pipe('trim'), strtoupper(...), fn(string $text): string => $text] as $step) {
    $label = $step instanceof CurriedFunction ? $step->describe() : 'plain';
    assertType('string', $step(string()));
}
