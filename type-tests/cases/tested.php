<?php

declare(strict_types=1);

namespace Cases;

use Closure;
use Curry\CurriedFunction;

use function PHPStan\Testing\assertType;

// An application's own helper tests a class as `instanceof` does.
$helpers = new class {
    /** @phpstan-assert-if-true CurriedFunction $value */
    private static function isCurried(mixed $value): bool
    {
        return $value instanceof CurriedFunction;
    }

    /** @phpstan-assert CurriedFunction $value */
    private function needCurried(object $value): void
    {
        if (!$value instanceof CurriedFunction) {
            throw new \InvalidArgumentException();
        }
    }

    /** @param Closure(int): int $function */
    public function run(Closure $function, Closure $any): void
    {
        if (self::isCurried($function)) {
            assertType('array{string, int}', [$function->describe(), $function(1)]);
        }
        $this->needCurried($any);
        assertType('string', $any->describe());
    }
};
$helpers->run(pipe('abs'), declared());

// The value may be any expression, and may have a template type.
$values = new class {
    public ?Closure $step = null;

    public function inExpressions(Closure $any): void
    {
        assertType('string|null', is_a($step = steps()[0], CurriedFunction::class) ? $step->describe() : null);
        assertType('string|null', get_debug_type($any) === CurriedFunction::class ? string() : null);
        assertType('bool', is_callable([$any, 'describe']));
        assertType('bool', is_subclass_of($any, Closure::class));
        $owner = int() > 1 ? $this : null;
        assertType('string|null', $owner?->step instanceof CurriedFunction ? $owner->step->describe() : null);
    }

    /**
     * @template T of Closure
     * @param T $function
     * @return T
     */
    public function ofTemplate(Closure $function): Closure
    {
        assertType('bool', $function::class === CurriedFunction::class);
        if (is_a($function, CurriedFunction::class)) {
            assertType('string', $function->describe());
            return $function;
        }
        return $function;
    }

    /**
     * @template T of Closure|Order
     * @param T $value
     * @return T
     */
    public function ofWiderTemplate(object $value): object
    {
        assertType('string|null', is_a($value, CurriedFunction::class) ? $value->describe() : null);
        assertType('string|null', $value instanceof CurriedFunction ? $value->describe() : null);
        return $value;
    }
};
foreach ([pipe('abs'), fn(int $n): int => $n] as $step) {
    $values->step = $step;
    $values->inExpressions($step);
    $values->ofTemplate($step);
    $values->ofWiderTemplate($step);
}

// An earlier use of the value in the same statement does not hide the test.
$afterUse = new class {
    /** @param Closure(int): int $step */
    public function run(Closure $step): void
    {
        $byName = [$step(1), $step::class === CurriedFunction::class ? $step->describe() : null];
        assertType('array{int, string|null}', $byName);
        $class = CurriedFunction::class;
        $byVariable = [$step(1), $step instanceof $class ? $step->describe() : null];
        assertType('array{int, string|null}', $byVariable);
    }
};
$afterUse->run(pipe('abs'));
$afterUse->run(fn(int $n): int => $n);

// Each form of an application's own test narrows.
$forms = new class (declared()) {
    public function __construct(private readonly Closure $step)
    {
    }

    /** @phpstan-assert-if-true CurriedFunction $this->step */
    private function hasCurried(): bool
    {
        return $this->step instanceof CurriedFunction;
    }

    /** @phpstan-assert-if-true CurriedFunction $step */
    public function isCurried(Closure $step): bool
    {
        return $step instanceof CurriedFunction;
    }

    /** @return ($step is CurriedFunction ? true : false) */
    private function tellsCurried(mixed $step): bool
    {
        return $step instanceof CurriedFunction;
    }

    /**
     * @param array<mixed> $steps
     * @phpstan-assert array<CurriedFunction> $steps
     */
    private function needAllCurried(array $steps): void
    {
        foreach ($steps as $step) {
            if (!$step instanceof CurriedFunction) {
                throw new \InvalidArgumentException();
            }
        }
    }

    /** @param non-empty-list<Closure> $steps */
    public function byHelpers(Closure $step, array $steps): void
    {
        assertType('string|null', $this->hasCurried() ? $this->step->describe() : null);
        assertType('string|null', $this->tellsCurried($step) ? $step->describe() : null);
        $owner = int() > 1 ? $this : null;
        assertType('string|null', $owner?->isCurried($step) ? $step->describe() : null);
        foreach (array_filter($steps, $this->isCurried(...)) as $curried) {
            assertType('string', $curried->describe());
        }
        $this->needAllCurried($steps);
        assertType('string', $steps[0]->describe());
    }

    /** @return non-empty-string */
    public function byBuiltIns(Closure $step): string
    {
        assertType('string|null', is_callable([$step, 'describe']) ? $step->describe() : null);
        assertType('1|2', match ($step::class) {
            Closure::class => 1,
            CurriedFunction::class => 2,
        });
        assertType('1|2', match ($step::class) {
            Closure::class => 1,
            CurriedFunction::class => 2, // error: is always true
            default => throw new \LogicException(),
        });
        if ($step instanceof ($class = string())) {
            assertType('string', $class);
        }
        return get_debug_type($step);
    }

    public function negated(CurriedFunction $step): void
    {
        if (!$step instanceof CurriedFunction) { // error: will always evaluate to true
            throw unexpected($step);
        }
    }
};
$forms->byHelpers(declared(), [declared()]);
$forms->byBuiltIns(declared());
$forms->negated(declared());

// What comes before such a test does not hide it, and a test that cannot pass is still reported.
$later = new class {
    public ?Closure $step = null;

    /** @phpstan-assert-if-true CurriedFunction $this->step */
    private function hasCurried(): bool
    {
        return $this->step instanceof CurriedFunction;
    }

    /** @phpstan-assert-if-true CurriedFunction $step */
    public function isCurried(mixed $step): bool
    {
        return $step instanceof CurriedFunction;
    }

    /** @phpstan-assert iterable<CurriedFunction> $steps */
    private function needAll(mixed $steps): void
    {
        if (!is_iterable($steps)) {
            throw new \InvalidArgumentException();
        }
    }

    /**
     * @param list<Closure> $steps
     * @phpstan-assert CurriedFunction $steps
     */
    public function mistaken(array $steps): void // error: can never happen
    {
        throw new \InvalidArgumentException();
    }

    /**
     * @param list<Closure> $steps
     * @param iterable<Closure> $lazy
     * @param list<Closure>|null $optional
     */
    public function run(array $steps, iterable $lazy, ?array $optional): void
    {
        assertType('string|null', $this->step !== null && $this->hasCurried() ? $this->step->describe() : null);
        $owner = null;
        foreach ($steps as $step) {
            assertType('string|null', $owner !== null && $owner->isCurried($step) ? $step->describe() : null);
            $owner = $this;
        }
        $this->needAll($lazy);
        $this->needAll($optional);
        foreach ($lazy as $each) {
            assertType('string', $each->describe());
        }
        foreach ($optional as $each) {
            assertType('string', $each->describe());
        }
        foreach (array_filter(callback: $this->isCurried(...), array: $steps) as $each) {
            assertType('string', $each->describe());
        }
        $isOne = $this->isCurried($steps); // error: will always evaluate to false
    }
};
$later->run([declared()], [declared()], [declared()]);

// Code that names the class for another reason keeps its types and its errors.
$beside = new class {
    /** @param Closure(): int $make */
    public function register(string $class, Closure $make): int
    {
        return strlen($class) + $make();
    }

    /**
     * @param Closure(int): void $log
     * @return class-string<Closure>
     */
    public function classOf(Closure $log): string
    {
        $class = $log::class;
        fails(fn() => $log()); // error: invoked with 0 parameters
        $nothing = $log(1); // error: (void) is used
        return $class;
    }

    public function notExhausted(CurriedFunction $value, bool $isVerbose): string
    {
        if ($isVerbose && $value instanceof CurriedFunction) { // error: will always evaluate to true
            return 'function';
        }
        throw unexpected($value); // error: expects never
    }

    public function hasPassed(CurriedFunction|int $value): string
    {
        return $value instanceof CurriedFunction ? throw unexpected($value) : 'number'; // error: expects never
    }
};
assertType('int', $beside->register(CurriedFunction::class, fn() => 5));
assertType('bool', get_class(fn() => 5) === string());
$beside->classOf(function (int $number): void {
});
fails(fn() => $beside->notExhausted(declared(), false));
fails(fn() => $beside->hasPassed(declared()));
