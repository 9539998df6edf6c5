<?php

// The global names, which curry.globals=0 switches off. Never include this file.
// `make stubs` writes it from functions.php.

class_alias(\Curry\CurriedFunction::class, 'CurriedFunction');

/**
 * Waits for the function's required parameters, which it fills from the left.
 *
 * @param-later-invoked-callable $_function
 * @return \Curry\CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|\Curry\CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&\Curry\CurriedFunction
 */
function curry(callable $_function, mixed ...$args)
{
}

/**
 * The same as curry().
 *
 * @param-later-invoked-callable $_function
 * @return \Curry\CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|\Curry\CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&\Curry\CurriedFunction
 */
function curry_left(callable $_function, mixed ...$args)
{
}

/**
 * Waits for the function's required parameters, which it fills from the right.
 *
 * @param-later-invoked-callable $_function
 * @return \Curry\CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|\Curry\CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&\Curry\CurriedFunction
 */
function curry_right(callable $_function, mixed ...$args)
{
}

/**
 * Waits for that many arguments, which it fills from the left.
 *
 * @param-later-invoked-callable $_function
 * @return \Curry\CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|\Curry\CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&\Curry\CurriedFunction
 */
function curry_fixed(int $_arity, callable $_function, mixed ...$args)
{
}

/**
 * Waits for that many arguments, which it fills from the right.
 *
 * @param-later-invoked-callable $_function
 * @return \Curry\CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|\Curry\CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&\Curry\CurriedFunction
 */
function curry_right_fixed(int $_arity, callable $_function, mixed ...$args)
{
}

/**
 * curry() with the arguments in an array; string keys are names.
 *
 * @param array<mixed> $args
 * @param-later-invoked-callable $function
 * @return \Curry\CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|\Curry\CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&\Curry\CurriedFunction
 */
function curry_args(callable $function, array $args)
{
}

/**
 * curry_right() with the arguments in an array; string keys are names.
 *
 * @param array<mixed> $args
 * @param-later-invoked-callable $function
 * @return \Curry\CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|\Curry\CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&\Curry\CurriedFunction
 */
function curry_right_args(callable $function, array $args)
{
}

/**
 * Binds arguments by position (from 0) or by name. The result is called once.
 *
 * @param array<mixed> $fixed
 * @param-later-invoked-callable $function
 * @return \Curry\CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|\Curry\CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&\Curry\CurriedFunction
 */
function partial(callable $function, array $fixed = [])
{
}

/**
 * Binds arguments from the left. The result is called once.
 *
 * @param-later-invoked-callable $_function
 * @return \Curry\CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|\Curry\CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&\Curry\CurriedFunction
 */
function partial_left(callable $_function, mixed ...$args)
{
}

/**
 * Binds arguments, in written order, behind those of the call.
 *
 * @param-later-invoked-callable $_function
 * @return \Curry\CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|\Curry\CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&\Curry\CurriedFunction
 */
function partial_right(callable $_function, mixed ...$args)
{
}

/**
 * A function of the template's placeholders alone. It drops surplus arguments with a warning.
 *
 * @param-later-invoked-callable $_function
 * @return \Curry\CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|\Curry\CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&\Curry\CurriedFunction
 */
function partial_exact(callable $_function, mixed ...$template)
{
}

/**
 * Runs the functions from right to left, each on the result before.
 *
 * @param-later-invoked-callable $functions
 * @return \Curry\CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|\Curry\CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&\Curry\CurriedFunction
 */
function compose(callable ...$functions)
{
}

/**
 * Runs the functions from left to right, each on the result before.
 *
 * @param-later-invoked-callable $functions
 * @return \Curry\CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|\Curry\CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&\Curry\CurriedFunction
 */
function pipe(callable ...$functions)
{
}

/**
 * Calls each function with the same arguments, and lists the results.
 *
 * @param-later-invoked-callable $functions
 * @return \Curry\CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): list<mixed>)|\Curry\CurriedFunction<list<mixed>>>
 * @psalm-return (\Closure(mixed...): list<mixed>)&\Curry\CurriedFunction
 */
function combine(callable ...$functions)
{
}

/**
 * Functions that each return one index of the function's result, or null.
 *
 * @param-later-invoked-callable $function
 * @return list<\Curry\CurriedFunction>
 * @phpstan-return list<__benevolent<(\Closure(mixed...): mixed)|\Curry\CurriedFunction<mixed>>>
 * @psalm-return list<(\Closure(mixed...): mixed)&\Curry\CurriedFunction>
 */
function uncombine(callable $function, int $count): array
{
}

/**
 * Feeds one argument to each level of nested functions, and the rest to the last.
 *
 * @param-later-invoked-callable $function
 * @return \Curry\CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|\Curry\CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&\Curry\CurriedFunction
 */
function uncurry(callable $function, ?int $levels = null)
{
}

/**
 * Takes one array and spreads it over the function; string keys are names.
 *
 * @param-later-invoked-callable $function
 * @return \Curry\CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|\Curry\CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&\Curry\CurriedFunction
 */
function args_to_array(callable $function)
{
}

/**
 * Gathers its arguments into the function's one array.
 *
 * @param-later-invoked-callable $function
 * @return \Curry\CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|\Curry\CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&\Curry\CurriedFunction
 */
function array_to_args(callable $function)
{
}

/**
 * Calls the function with the n-th pair of natural numbers in Cantor's order.
 *
 * @template T
 * @param callable(int, int): T $function
 * @param-later-invoked-callable $function
 * @return \Curry\CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): T)|\Curry\CurriedFunction<T>>
 * @psalm-return (\Closure(mixed...): T)&\Curry\CurriedFunction
 */
function diagonalize(callable $function)
{
}
