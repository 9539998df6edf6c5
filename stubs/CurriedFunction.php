<?php

namespace Curry;

/**
 * What curry() and its kin return. It never changes: a call that binds arguments gives a new one.
 *
 * @phpstan-template-covariant TResult = mixed
 */
final class CurriedFunction extends \Closure
{
    /** The function in one line, such as `curried strpos(..., "f")`. */
    public function describe(): string
    {
    }

    /**
     * The required parameters that are still open; `#3` stands for one with no name.
     *
     * @return list<string>
     */
    public function missing(): array
    {
    }

    /**
     * The bound values by position or extra name; a sensitive one is a SensitiveParameterValue.
     *
     * @return array<int|string, mixed>
     */
    public function bound(): array
    {
    }

    /**
     * Rebinds the closures in it that can be rebound. Only an unknown class gives null.
     *
     * @param object|string|null $newScope
     * @return CurriedFunction|null
     * @phpstan-return __benevolent<(\Closure(mixed...): TResult)|CurriedFunction<TResult>|null>
     * @psalm-return ((\Closure(mixed...): mixed)&CurriedFunction)|null
     */
    public function bindTo(?object $newThis, mixed $newScope = 'static')
    {
    }

    /** Rebinds it to the object and its class, and calls the result. */
    public function call(object $newThis, mixed ...$args): mixed
    {
    }

    /**
     * What var_dump() shows.
     *
     * @return array<string, mixed>
     */
    public function __debugInfo(): array
    {
    }

    /**
     * The target's result, or the next function while a curried one still waits.
     *
     * @phpstan-return TResult
     * @psalm-return mixed
     */
    public function __invoke(mixed ...$args): mixed
    {
    }
}
