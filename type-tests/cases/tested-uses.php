<?php

declare(strict_types=1);

namespace Cases;

use Closure;
use Curry\CurriedFunction;

use function PHPStan\Testing\assertType;

// An assertion on a member narrows it, wherever it stands and whatever has used the member before.
$members = new class (pipe('abs')) {
    /** @param Closure(int): int $step */
    public function __construct(public readonly Closure $step)
    {
    }

    /** @return Closure(int): int */
    public function step(): Closure
    {
        return $this->step;
    }

    /** @phpstan-assert-if-true CurriedFunction $this->step */
    public function hasCurried(): bool
    {
        return $this->step instanceof CurriedFunction;
    }

    /** @phpstan-assert-if-false CurriedFunction $this->step() */
    public function givesPlain(): bool
    {
        return !$this->step() instanceof CurriedFunction;
    }

    /** @phpstan-assert-if-true CurriedFunction $owner->step */
    public static function ownsCurried(self $owner): bool
    {
        return $owner->step instanceof CurriedFunction;
    }

    public function run(self $other): void
    {
        $afterUse = [get_debug_type($this->step), $this->hasCurried() ? $this->step->describe() : null];
        assertType('string|null', $afterUse[1]);
        $isNamed = $this->hasCurried() && $this->step->describe() !== '';
        assertType('bool', $isNamed);
        $ofMethod = [$this->step()(1), $this->givesPlain() ? null : $this->step()->describe()];
        assertType('array{int, string|null}', $ofMethod);
        $ofOther = [($other->step)(1), self::ownsCurried($other) ? $other->step->describe() : null];
        assertType('array{int, string|null}', $ofOther);
    }

    /** @param Closure(int): int $step */
    public function inMatches(Closure $step): void
    {
        $byName = [$step(1), match ($step::class) {
            CurriedFunction::class => $step->describe(),
            default => null,
        }];
        assertType('array{int, string|null}', $byName);
        $byTest = [$step(1), match (true) {
            is_a($step, CurriedFunction::class) => $step->describe(),
            default => null,
        }];
        assertType('array{int, string|null}', $byTest);
    }
};
$members->run($members);
$members->inMatches(pipe('abs'));

// In every other use, a tested value is what was declared.
$uses = new class {
    /**
     * @param Closure(int): int $step
     * @return Box<Closure(int): int>
     */
    public function typed(Closure $step): Box
    {
        assertType('Closure(int): int', $step);
        assertType('Closure(): (Closure(int): int)', fn() => $step);
        assertType('Closure(int): int', $step->bindTo($this));
        assertType('Closure(int): int', Closure::bind($step, $this));
        assertType('list<int>', mapEach($step, [1]));
        assertType('int', pipe($step, 'intval')(1));
        fails(fn() => $step('one')); // error: expects int, string given
        fails(fn() => $step->describe()); // error: undefined method
        fails(fn() => takesCurried($step)); // error: expects Curry\CurriedFunction, Closure(int): int given
        assertType('bool', $step instanceof CurriedFunction);
        return new Box($step);
    }

    /** @return Box<Closure> */
    public function untyped(Closure $step, ?Closure $optional): Box
    {
        if ($optional !== null) {
            $label = 'set';
        }
        if ($optional !== null) {
            assertType("'set'", $label);
        }
        $bound = $step->bindTo($this);
        assertType('string|null', $bound instanceof CurriedFunction ? $bound->describe() : null);
        $bound(1);
        assertType('array{bool, bool}', [$step instanceof CurriedFunction, $optional instanceof CurriedFunction]);
        return new Box($step);
    }

    public function forBoth(mixed $value, Closure|string $step): string
    {
        if ($value instanceof Closure && $value instanceof CurriedFunction) {
            assertType('string', $value->describe());
        }
        if (!$step instanceof Closure || !$step instanceof CurriedFunction) {
            assertType('Closure|string', $step);
            return 'other';
        }
        return $step->describe();
    }

    /** @return ($step is CurriedFunction ? string : null) */
    public function labelOf(Closure $step): ?string
    {
        return $step instanceof CurriedFunction ? $step->describe() : null;
    }

    public function labelled(Closure $step): void
    {
        assertType('string|null', $this->labelOf($step));
    }

    public function exhausted(Closure|int $value): string
    {
        if ($value instanceof CurriedFunction) {
            return 'curried';
        }
        if (is_int($value)) {
            return 'number';
        } elseif ($value instanceof Closure) {
            return 'plain';
        } else {
            throw unexpected($value);
        }
    }
};
$uses->typed(fn(int $n): int => $n);
$uses->untyped(pipe('abs'), null);
$uses->forBoth(pipe('abs'), pipe('abs'));
$uses->exhausted(1);
$uses->labelled(pipe('abs'));

// That holds too for a readonly property, whose type PHPStan takes from the constructor.
$kept = new class (pipe('abs')) {
    public readonly ?string $label;
    private readonly Closure $step;

    public function __construct(Closure $step)
    {
        $this->label = $step instanceof CurriedFunction ? $step->describe() : null;
        $this->step = $step;
    }

    /** @return Box<Closure> */
    public function boxed(): Box
    {
        return new Box($this->step);
    }
};
assertType('Closure', $kept->boxed()->value);

// array_filter() narrows by a helper too, also where the array has just been used.
$steps = steps();
$filtered = [count($steps), array_filter($steps, isCurried(...))];
assertType('array<int<0, max>, CurriedFunction(string): string>', $filtered[1]);
assertType('array<int<0, max>, CurriedFunction(string): string>', array_filter(steps(), 'Cases\isCurried'));

// So do our own functions, whose test need not be written in place either.
assertType('array<int<0, max>, CurriedFunction(string): string>', \Curry\filter(isCurried(...))(steps()));
assertType('(CurriedFunction(string): string)|null', \Curry\first('Cases\isCurried')(steps()));
assertType('array<int<0, max>, Closure(string): string>', \Curry\filter(\Curry\negate(isCurried(...)))(steps()));
assertType('int|string', \Curry\when(isCurried(...), fn($step) => $step->describe(), fn() => int())(steps()[0]));
$isClosure = curry('is_a', \Curry\__(), Closure::class);
assertType('array<int<0, max>, CurriedFunction(...): mixed>', \Curry\filter($isClosure)(several(2, declared())));

// The outcome of a test is known further on, and a class name may be kept before it is compared.
$later = new class {
    /** @return class-string<Closure> */
    public function byName(Closure $step): string
    {
        $class = $step::class;
        assertType('bool', $class === CurriedFunction::class);
        assertType('bool', in_array(get_class($step), [CurriedFunction::class], true));
        assertType('1|2', [CurriedFunction::class => 1][$step::class] ?? 2);
        return $class;
    }

    public function twice(Closure $step): void
    {
        if ($step instanceof CurriedFunction) {
            $label = $step->describe();
        }
        if ($step instanceof CurriedFunction) {
            assertType('string', $label);
        }
        $size = $step instanceof CurriedFunction ? 1 : 2;
        if ($step instanceof Closure) { // error: will always evaluate to true
            assertType('1|2', $size);
        }
    }

    public function kindOf(mixed $value): string
    {
        if ($value instanceof Closure && !$value instanceof CurriedFunction) {
            return 'plain';
        }
        assertType('bool', $value instanceof Closure);
        return 'other';
    }

    public function exhausted(Closure|int $value): string
    {
        if ($value instanceof Closure && $value instanceof CurriedFunction && int() > 1) {
            return $value->describe();
        } elseif ($value instanceof Closure) {
            return 'plain';
        } elseif (is_int($value)) {
            return 'number';
        } else {
            throw unexpected($value);
        }
    }

    /**
     * @template T of object
     * @param T $value
     * @return T
     */
    public function same(object $value): object
    {
        if ($value instanceof Closure) {
            if ($value instanceof CurriedFunction) {
                return $value;
            }
        }
        return $value;
    }

    /** @phpstan-assert-if-true array<CurriedFunction> $values */
    private function areCurried(mixed $values): bool
    {
        return is_array($values) && array_filter($values, isCurried(...)) === $values;
    }

    /** @phpstan-assert-if-true Closure $value */
    private function isClosure(mixed $value): bool
    {
        return $value instanceof Closure;
    }

    public function inArrays(Closure $first, Closure $second): void
    {
        $pair = [$first, $second];
        assertType('string|null', $this->areCurried($pair) ? $pair[1]->describe() : null);
        assertType('array{Closure, Closure}', $pair);
        assertType('bool', @$pair[0] instanceof CurriedFunction);
        $closures = array_filter(several(2, declared()), $this->isClosure(...));
        assertType('array<int<0, max>, CurriedFunction(...): mixed>', $closures);
    }
};
$later->byName(pipe('abs'));
$later->twice(pipe('abs'));
assertType('string', $later->kindOf(pipe('abs')));
$later->exhausted(pipe('abs'));
assertType('Cases\Order', $later->same(orders()[0]));
$later->inArrays(pipe('abs'), pipe('abs'));
$either = int() > 1 ? declared() : string();
assertType('int|string', \Curry\when($isClosure, fn() => int(), 'trim')($either));
