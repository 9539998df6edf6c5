<?php

// For editors and static analysers. Never include this file.

namespace Curry;

/** Waits for the function's required parameters, which it fills from the left. */
function curry(callable $_function, mixed ...$args): CurriedFunction
{
}

/** The same as curry(). */
function curry_left(callable $_function, mixed ...$args): CurriedFunction
{
}

/** Waits for the function's required parameters, which it fills from the right. */
function curry_right(callable $_function, mixed ...$args): CurriedFunction
{
}

/**
 * Waits for that many arguments, which it fills from the left.
 *
 * @param int<0, 4096> $_arity
 */
function curry_fixed(int $_arity, callable $_function, mixed ...$args): CurriedFunction
{
}

/**
 * Waits for that many arguments, which it fills from the right.
 *
 * @param int<0, 4096> $_arity
 */
function curry_right_fixed(int $_arity, callable $_function, mixed ...$args): CurriedFunction
{
}

/**
 * curry() with the arguments in an array; string keys are names.
 *
 * @param array<mixed> $args
 */
function curry_args(callable $function, array $args): CurriedFunction
{
}

/**
 * curry_right() with the arguments in an array; string keys are names.
 *
 * @param array<mixed> $args
 */
function curry_right_args(callable $function, array $args): CurriedFunction
{
}

/** The placeholder, which leaves an argument's position open. */
function __(): Placeholder
{
}

/**
 * Binds arguments by position (from 0) or by name. The result is called once.
 *
 * @param array<int<0, 4096>|string, mixed> $fixed
 */
function partial(callable $function, array $fixed = []): CurriedFunction
{
}

/** Binds arguments from the left. The result is called once. */
function partial_left(callable $_function, mixed ...$args): CurriedFunction
{
}

/** Binds arguments, in written order, behind those of the call. */
function partial_right(callable $_function, mixed ...$args): CurriedFunction
{
}

/** A function of the template's placeholders alone. It drops surplus arguments with a warning. */
function partial_exact(callable $_function, mixed ...$template): CurriedFunction
{
}

/** Runs the functions from right to left, each on the result before. */
function compose(callable ...$functions): CurriedFunction
{
}

/** Runs the functions from left to right, each on the result before. */
function pipe(callable ...$functions): CurriedFunction
{
}

/**
 * Calls each function with the same arguments, and lists the results.
 *
 * @return CurriedFunction&(callable(mixed...): list<mixed>)
 */
function combine(callable ...$functions): CurriedFunction
{
}

/**
 * Functions that each return one index of the function's result, or null.
 *
 * @param int<0, 4096> $count
 * @return list<CurriedFunction>
 */
function uncombine(callable $function, int $count): array
{
}

/**
 * Feeds one argument to each level of nested functions, and the rest to the last.
 *
 * @param int<1, 4096>|null $levels
 */
function uncurry(callable $function, ?int $levels = null): CurriedFunction
{
}

/** Takes one array and spreads it over the function; string keys are names. */
function args_to_array(callable $function): CurriedFunction
{
}

/** Gathers its arguments into the function's one array. */
function array_to_args(callable $function): CurriedFunction
{
}

/**
 * Calls the function with the n-th pair of natural numbers in Cantor's order.
 *
 * @template T
 * @param callable(int, int): T $function
 * @return CurriedFunction&(callable(int<0, max>): T)
 */
function diagonalize(callable $function): CurriedFunction
{
}

/**
 * Returns the value.
 *
 * @template T
 * @param T $value
 * @return T
 */
function identity(mixed $value): mixed
{
}

/**
 * Ignores its arguments and returns the value.
 *
 * @template T
 * @param T $value
 * @return CurriedFunction&(callable(mixed...): T)
 */
function always(mixed $value): CurriedFunction
{
}

/** The function with its first two parameters swapped. */
function flip(callable $function): CurriedFunction
{
}

/**
 * Gives the function at most that many arguments, and drops the others silently.
 *
 * @param int<0, 4096> $n
 */
function ary(callable $function, int $n): CurriedFunction
{
}

/**
 * The boolean opposite of the function.
 *
 * @return CurriedFunction&(callable(mixed...): bool)
 */
function negate(callable $function): CurriedFunction
{
}

/** Calls the function with a value, and returns the value. */
function tap(callable $function): CurriedFunction
{
}

/**
 * Calls each branch with the arguments, then $after with the results; string keys are names.
 *
 * @param array<callable> $branches
 */
function converge(callable $after, array $branches): CurriedFunction
{
}

/** Runs the function until it has returned once, then repeats that result. */
function once(callable $function): CurriedFunction
{
}

/**
 * Caches results by strictly identical arguments. Past the capacity, the least recently used goes.
 *
 * @param positive-int|null $capacity
 */
function memoize(callable $function, ?int $capacity = null): CurriedFunction
{
}

/**
 * Makes objects of the class, with its constructor's signature.
 *
 * @template T of object
 * @param class-string<T> $class
 * @return CurriedFunction&(callable(mixed...): T)
 */
function constructor(string $class): CurriedFunction
{
}

/**
 * Calls that method, with these arguments, on the object that it is given.
 *
 * @return CurriedFunction&(callable(object): mixed)
 */
function method(string $_name, mixed ...$args): CurriedFunction
{
}

/**
 * Reads that property of the object that it is given.
 *
 * @return CurriedFunction&(callable(object): mixed)
 */
function property(string $name): CurriedFunction
{
}
