<?php

declare(strict_types=1);

namespace Cases;

use Closure;
use Curry;
use Curry\CurriedFunction;

use function PHPStan\Testing\assertType;

// To PHPStan no Closure is a CurriedFunction. A test for that is not said to be always false.
$possible = new class {
    /** @phpstan-assert-if-true CurriedFunction $step */
    private static function isCurried(Closure $step): bool
    {
        return $step instanceof CurriedFunction;
    }

    /** @param Closure(int): int $typed */
    public function byInstanceof(Closure $any, Closure $typed, ?Closure $optional, CurriedFunction|string $ours): void
    {
        assertType('bool', $any instanceof CurriedFunction);
        assertType('bool', $typed instanceof \CurriedFunction);
        assertType('bool', $optional instanceof CurriedFunction);
        assertType('bool', $ours instanceof Closure);
        assertType('1|2', $any instanceof CurriedFunction ? 1 : 2);
    }

    public function behindGuard(Closure $step): int
    {
        if (!$step instanceof CurriedFunction) {
            return 0;
        }
        takesCurried($step);
        $label = $step->describe();
        return 1;
    }

    /** @return list<bool> */
    public function inOtherWays(Closure $step): array
    {
        $class = CurriedFunction::class;
        return [
            $step instanceof $class,
            is_a($step, CurriedFunction::class),
            $step::class === CurriedFunction::class,
            get_class($step) !== CurriedFunction::class,
            match ($step::class) {
                CurriedFunction::class => true,
                default => false,
            },
            isCurried($step),
            self::isCurried($step),
        ];
    }

    public function byAssertions(Closure $step, CurriedFunction|string $ours): void
    {
        assertInstance(CurriedFunction::class, $step);
        assertInstance(Closure::class, $ours);
    }

    /**
     * @param Closure(int): int $step
     * @return Box<Closure(int): int>
     */
    public function elsewhere(Closure $step): Box
    {
        assertType('bool', $step instanceof CurriedFunction);
        assertType('Closure(int): int', $step);
        fails(fn() => $step('one')); // error: expects int, string given
        fails(fn() => $step->describe()); // error: undefined method
        fails(fn() => takesCurried($step)); // error: expects Curry\CurriedFunction, Closure(int): int given
        return new Box($step);
    }

    /** @return ($step is CurriedFunction ? int : null) */
    public function sizeOf(Closure $step): ?int
    {
        return $step instanceof CurriedFunction ? 1 : null;
    }
};
$possible->byInstanceof(pipe('abs'), pipe('abs'), null, declared());
assertType('int', $possible->behindGuard(pipe('abs')));
assertType('list<bool>', $possible->inOtherWays(pipe('abs')));
$possible->byAssertions(pipe('abs'), declared());
$possible->elsewhere(fn(int $n): int => $n);

// A test whose outcome is really known is still reported.
$known = new class {
    /** @param list<Closure> $steps */
    public function run(Closure $step, array $steps, CurriedFunction $ours, Order $order): void
    {
        assertType('false', string() instanceof CurriedFunction); // error: will always evaluate to false
        assertType('false', $order instanceof CurriedFunction); // error: will always evaluate to false
        assertType('false', $order instanceof Closure); // error: will always evaluate to false
        assertType('false', $step instanceof Order); // error: will always evaluate to false
        assertType('false', $ours instanceof Order); // error: will always evaluate to false
        assertType('true', $step instanceof Closure); // error: will always evaluate to true
        assertType('true', $ours instanceof CurriedFunction); // error: will always evaluate to true
        assertType('false', $step::class === Order::class); // error: will always evaluate to false
        assertType('false', $steps === $ours); // error: will always evaluate to false
        $isOrder = is_a($step, Order::class); // error: will always evaluate to false
        assertType('false', is_string($step)); // error: will always evaluate to false
        $isOne = isCurried($steps); // error: will always evaluate to false
    }

    /**
     * @param list<Closure> $steps
     * @phpstan-assert CurriedFunction $steps
     */
    public function mistaken(array $steps): void // error: can never happen
    {
        throw new \InvalidArgumentException();
    }
};
$known->run(pipe('abs'), steps(), declared(), new Order(1));

// Beside a function that was just made, a plain closure is what is left where the test fails.
$step = int() > 1 ? curry(fn(int $a, int $b): int => $a + $b) : fn(int $a): int => $a;
assertType('int', $step instanceof CurriedFunction ? $step(1, 2) : $step(1));
foreach ([pipe('trim'), strtoupper(...), fn(string $text): string => $text] as $step) {
    $label = $step instanceof CurriedFunction ? $step->describe() : 'plain';
    assertType('string', $step(string()));
}

// Our own functions narrow by such a test, and the value keeps its declared signature.
assertType('array<int<0, max>, CurriedFunction(string): string>', Curry\filter(isCurried(...))(steps()));
assertType('(CurriedFunction(string): string)|null', Curry\first('Cases\isCurried')(steps()));
assertType('array<int<0, max>, Closure(string): string>', Curry\filter(Curry\negate(isCurried(...)))(steps()));
assertType('int|string', Curry\when(isCurried(...), fn($step) => $step->describe(), fn() => int())(steps()[0]));
$ours = Curry\filter(fn($step) => $step instanceof CurriedFunction)(steps());
assertType('array<int<0, max>, CurriedFunction(string): string>', $ours);
$label = Curry\when(fn(Closure $step) => $step instanceof CurriedFunction, Curry\method('describe'), fn() => null);
assertType('string|null', $label(steps()[1]));
$isClosure = curry('is_a', Curry\__(), Closure::class);
assertType('array<int<0, max>, CurriedFunction(...): mixed>', Curry\filter($isClosure)(several(2, declared())));
$either = int() > 1 ? declared() : string();
assertType('int|string', Curry\when($isClosure, fn() => int(), 'trim')($either));
assertType('int|string', Curry\when(fn($value) => $value instanceof Closure, fn() => int(), 'trim')($either));
