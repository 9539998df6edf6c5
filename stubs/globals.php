<?php

// The global names, which curry.globals=0 switches off. Never include this file.

class_alias(\Curry\CurriedFunction::class, 'CurriedFunction');

/** Waits for the function's required parameters, which it fills from the left. */
function curry(callable $_function, mixed ...$args): \Curry\CurriedFunction
{
}

/** The same as curry(). */
function curry_left(callable $_function, mixed ...$args): \Curry\CurriedFunction
{
}

/** Waits for the function's required parameters, which it fills from the right. */
function curry_right(callable $_function, mixed ...$args): \Curry\CurriedFunction
{
}

/**
 * Waits for that many arguments, which it fills from the left.
 *
 * @param int<0, 4096> $_arity
 */
function curry_fixed(int $_arity, callable $_function, mixed ...$args): \Curry\CurriedFunction
{
}

/**
 * Waits for that many arguments, which it fills from the right.
 *
 * @param int<0, 4096> $_arity
 */
function curry_right_fixed(int $_arity, callable $_function, mixed ...$args): \Curry\CurriedFunction
{
}

/**
 * curry() with the arguments in an array; string keys are names.
 *
 * @param array<mixed> $args
 */
function curry_args(callable $function, array $args): \Curry\CurriedFunction
{
}

/**
 * curry_right() with the arguments in an array; string keys are names.
 *
 * @param array<mixed> $args
 */
function curry_right_args(callable $function, array $args): \Curry\CurriedFunction
{
}

/**
 * Binds arguments by position (from 0) or by name. The result is called once.
 *
 * @param array<int<0, 4096>|string, mixed> $fixed
 */
function partial(callable $function, array $fixed = []): \Curry\CurriedFunction
{
}

/** Binds arguments from the left. The result is called once. */
function partial_left(callable $_function, mixed ...$args): \Curry\CurriedFunction
{
}

/** Binds arguments, in written order, behind those of the call. */
function partial_right(callable $_function, mixed ...$args): \Curry\CurriedFunction
{
}

/** A function of the template's placeholders alone. It drops surplus arguments with a warning. */
function partial_exact(callable $_function, mixed ...$template): \Curry\CurriedFunction
{
}

/** Runs the functions from right to left, each on the result before. */
function compose(callable ...$functions): \Curry\CurriedFunction
{
}

/** Runs the functions from left to right, each on the result before. */
function pipe(callable ...$functions): \Curry\CurriedFunction
{
}

/**
 * Calls each function with the same arguments, and lists the results.
 *
 * @return \Curry\CurriedFunction&(callable(mixed...): list<mixed>)
 */
function combine(callable ...$functions): \Curry\CurriedFunction
{
}

/**
 * Functions that each return one index of the function's result, or null.
 *
 * @param int<0, 4096> $count
 * @return list<\Curry\CurriedFunction>
 */
function uncombine(callable $function, int $count): array
{
}

/**
 * Feeds one argument to each level of nested functions, and the rest to the last.
 *
 * @param int<1, 4096>|null $levels
 */
function uncurry(callable $function, ?int $levels = null): \Curry\CurriedFunction
{
}

/** Takes one array and spreads it over the function; string keys are names. */
function args_to_array(callable $function): \Curry\CurriedFunction
{
}

/** Gathers its arguments into the function's one array. */
function array_to_args(callable $function): \Curry\CurriedFunction
{
}

/**
 * Calls the function with the n-th pair of natural numbers in Cantor's order.
 *
 * @template T
 * @param callable(int, int): T $function
 * @return \Curry\CurriedFunction&(callable(int<0, max>): T)
 */
function diagonalize(callable $function): \Curry\CurriedFunction
{
}
