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

// A declared Closure beside a curried function may pass the test too.
$step = int() > 1 ? curry('intdiv', 12) : steps()[0];
if ($step instanceof CurriedFunction) {
    assertType('(CurriedFunction(int $num2): int)|(CurriedFunction(string): string)', $step);
}

// The other ways to test a class work as `instanceof` does.
$others = new class {
    /** @param Closure(int): int $function */
    public function byFunctions(Closure $function, Closure $any): void
    {
        if (is_a($function, CurriedFunction::class)) {
            assertType('array{string, int}', [$function->describe(), $function(1)]);
        }
        fails(fn() => $function()); // error: invoked with 0 parameters
        assertType('list<string>|null', method_exists($any, 'missing') ? $any->missing() : null);
        $class = CurriedFunction::class;
        assertType('string|null', $any instanceof $class ? $any->describe() : null);
        assertType('array{int, bool}', [$function(1), is_a($function, CurriedFunction::class)]);
    }

    public function byNames(Closure $any): void
    {
        assertType('string|null', $any::class === CurriedFunction::class ? $any->describe() : null);
        assertType('string|null', get_class($any) !== CurriedFunction::class ? null : $any->describe());
        assertType('list<string>|null', match ($any::class) {
            CurriedFunction::class => $any->missing(),
            default => null,
        });
    }

    public function byAssertions(Closure $any, CurriedFunction|string $other): void
    {
        assertInstance(CurriedFunction::class, $any);
        assertType('string', $any->describe());
        fails(fn() => $any->typo()); // error: undefined method
        assertInstance(Closure::class, $other);
        assertType('string', $other->describe());
    }

    public function forBoth(Closure $any): void
    {
        if ($any instanceof CurriedFunction && $any instanceof Closure) { // error: will always evaluate to true
            assertType('string', $any->describe());
        }
    }

    /** @param Closure(int, int): int $function */
    public function inSteps(Closure $function): void
    {
        if ($function instanceof CurriedFunction) {
            assertType('array{mixed, mixed, int}', [$function(1), $function(\Curry\__(), 2), $function(1, 2)]);
            fails(fn() => $function('one', 2)); // error: expects int, string given
        }
    }

    /** @return Box<CurriedFunction>|null */
    public function boxed(Closure $any): ?Box
    {
        return $any instanceof CurriedFunction ? new Box($any) : null;
    }

    /** @return Box<Order> */
    public function boxedAsOther(Closure $any): Box
    {
        assertInstance(CurriedFunction::class, $any);
        return new Box($any); // error: should return Cases\Box<Cases\Order>
    }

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
foreach ([pipe('abs'), fn(int $n): int => $n] as $step) {
    $others->byFunctions($step, $step);
    $others->byNames($step);
    $others->forBoth($step);
    $others->boxed($step);
}
$others->byAssertions(declared(), declared());
$others->inSteps(curry(fn(int $a, int $b): int => $a + $b));
$others->boxedAsOther(declared());
$others->optional();
$others->exhausted(declared());
fails(fn() => $others->notExhausted(declared()));
