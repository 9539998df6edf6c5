<?php

// This file uses nothing of ours. Its errors and types must be the same with and without the extension.

declare(strict_types=1);

namespace Plain;

use Closure;
use Countable;

use function PHPStan\dumpType;

/**
 * @template T
 * @param T $value
 * @return T
 */
function same(mixed $value): mixed
{
    return $value;
}

/** @param list<int> $numbers */
function calledInPlace(bool $isFirst, ?Closure $custom, array $numbers): void
{
    dumpType((fn(callable $f) => $f())(fn() => 1));
    dumpType((function (array $handlers): int {
        return count($handlers);
    })(['a' => fn() => 1]));
    dumpType((fn($f) => fn($g) => $g($f))(fn() => 1)(fn($f) => $f()));
    dumpType((fn() => (fn($f) => $f())(fn() => (fn($g) => $g)(fn() => 1)))());
    dumpType(($isFirst ? fn($f) => 1 : fn($f) => 'a')(fn() => 1));
    dumpType(($custom ?? fn($f) => 1)(fn() => 1));
    dumpType((match ($isFirst) {
        true => fn($f) => 1,
        false => same(fn($f) => 2),
    })(fn() => 1));
    dumpType([fn($f) => 1][0](fn() => 1));
    dumpType(($kept = fn($f) => $f)(fn() => 1));
    dumpType((fn($f) => 1)->__invoke(fn() => 1));
    dumpType((fn($f) => 1)->call(new \stdClass(), fn() => 1));
    dumpType((fn($f) => 1)->bindTo(null)(fn() => 1));
    dumpType((fn($f) => 1)(...)(fn() => 1));
    dumpType((fn(...$all) => $all)(...[fn() => 1], last: fn() => 2));
    dumpType(same(fn($f) => $f)(same(fn() => 1)));
    dumpType(same(...)(fn(int $n) => $n));
    dumpType(array_map(fn($n) => (fn($f) => $f($n))(fn($m) => $m->typo), $numbers));
    (fn(int $n) => $n)(fn() => 1);
    (function (array &$rows): void {
        sort($rows);
    })([fn() => 1]);
}

/** @param Closure(int): int $typed */
function tested(Closure|string $either, Closure $any, Closure $typed, mixed $unknown): void
{
    dumpType($either instanceof Closure ? [$either] : $either);
    dumpType($unknown instanceof Closure ? [$unknown] : $unknown);
    dumpType($any instanceof Countable);
    dumpType($typed instanceof Closure ? $typed('a') : $typed);
    dumpType([is_a($either, Closure::class, true) ? [$either] : $either, is_a($any, Countable::class)]);
    dumpType(is_subclass_of($unknown, Closure::class) ? [$unknown, $unknown === $any] : null);
    dumpType([$any::class, get_class($typed), method_exists($any, 'run')]);
}

/** @param array<string, string> $row */
function chained(array $row): void
{
    $builder = new class {
        /**
         * @template T
         * @param T $value
         */
        public function set(mixed $value): self
        {
            return $this;
        }
    };
    // The analysis never ends if each argument has the calls before it typed again.
    dumpType($builder->set($row['a'] ?? null)->set($row['b'] ?? null)->set($row['c'] ?? null)->set($row['d'] ?? null)
        ->set($row['e'] ?? null)->set($row['f'] ?? null)->set($row['g'] ?? null)->set($row['h'] ?? null)
        ->set($row['i'] ?? null)->set($row['j'] ?? null)->set($row['k'] ?? null)->set($row['l'] ?? null) === $builder);
}

function chainedWithOneClosure(Closure $f): void
{
    $builder = new class {
        /**
         * @template T
         * @param T $value
         */
        public function add(mixed $value): self
        {
            return $this;
        }
    };
    // The same holds where each argument is a closure.
    dumpType($builder->add($f)->add($f)->add($f)->add($f)->add($f)->add($f)->add($f)->add($f)->add($f)->add($f)
        ->add($f)->add($f)->add($f)->add($f)->add($f)->add($f)->add($f)->add($f)->add($f)->add($f) === $builder);
}
