<?php

// For editors and static analysers. Never include this file.
//
// No analyser lets a subclass pass for Closure, so each is told in its own way that these functions return both.
// A native return type would overrule that.

namespace Curry;

/**
 * Waits for the function's required parameters, which it fills from the left.
 *
 * @param-later-invoked-callable $_function
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function curry(callable $_function, mixed ...$args)
{
}

/**
 * The same as curry().
 *
 * @param-later-invoked-callable $_function
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function curry_left(callable $_function, mixed ...$args)
{
}

/**
 * Waits for the function's required parameters, which it fills from the right.
 *
 * @param-later-invoked-callable $_function
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function curry_right(callable $_function, mixed ...$args)
{
}

/**
 * Waits for that many arguments, which it fills from the left.
 *
 * @param-later-invoked-callable $_function
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function curry_fixed(int $_arity, callable $_function, mixed ...$args)
{
}

/**
 * Waits for that many arguments, which it fills from the right.
 *
 * @param-later-invoked-callable $_function
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function curry_right_fixed(int $_arity, callable $_function, mixed ...$args)
{
}

/**
 * curry() with the arguments in an array; string keys are names.
 *
 * @param array<mixed> $args
 * @param-later-invoked-callable $function
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function curry_args(callable $function, array $args)
{
}

/**
 * curry_right() with the arguments in an array; string keys are names.
 *
 * @param array<mixed> $args
 * @param-later-invoked-callable $function
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function curry_right_args(callable $function, array $args)
{
}

/** The placeholder, which leaves an argument's position open. */
function __(): Placeholder
{
}

/**
 * Binds arguments by position (from 0) or by name. The result is called once.
 *
 * @param array<mixed> $fixed
 * @param-later-invoked-callable $function
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function partial(callable $function, array $fixed = [])
{
}

/**
 * Binds arguments from the left. The result is called once.
 *
 * @param-later-invoked-callable $_function
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function partial_left(callable $_function, mixed ...$args)
{
}

/**
 * Binds arguments, in written order, behind those of the call.
 *
 * @param-later-invoked-callable $_function
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function partial_right(callable $_function, mixed ...$args)
{
}

/**
 * A function of the template's placeholders alone. It drops surplus arguments with a warning.
 *
 * @param-later-invoked-callable $_function
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function partial_exact(callable $_function, mixed ...$template)
{
}

/**
 * Runs the functions from right to left, each on the result before.
 *
 * @param-later-invoked-callable $functions
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function compose(callable ...$functions)
{
}

/**
 * Runs the functions from left to right, each on the result before.
 *
 * @param-later-invoked-callable $functions
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function pipe(callable ...$functions)
{
}

/**
 * Calls each function with the same arguments, and lists the results.
 *
 * @param-later-invoked-callable $functions
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): list<mixed>)|CurriedFunction<list<mixed>>>
 * @psalm-return (\Closure(mixed...): list<mixed>)&CurriedFunction
 */
function combine(callable ...$functions)
{
}

/**
 * Functions that each return one index of the function's result, or null.
 *
 * @param-later-invoked-callable $function
 * @return list<CurriedFunction>
 * @phpstan-return list<__benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>>
 * @psalm-return list<(\Closure(mixed...): mixed)&CurriedFunction>
 */
function uncombine(callable $function, int $count): array
{
}

/**
 * Feeds one argument to each level of nested functions, and the rest to the last.
 *
 * @param-later-invoked-callable $function
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function uncurry(callable $function, ?int $levels = null)
{
}

/**
 * Takes one array and spreads it over the function; string keys are names.
 *
 * @param-later-invoked-callable $function
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function args_to_array(callable $function)
{
}

/**
 * Gathers its arguments into the function's one array.
 *
 * @param-later-invoked-callable $function
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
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
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): T)|CurriedFunction<T>>
 * @psalm-return (\Closure(mixed...): T)&CurriedFunction
 */
function diagonalize(callable $function)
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
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): T)|CurriedFunction<T>>
 * @psalm-return (\Closure(mixed...): T)&CurriedFunction
 */
function always(mixed $value)
{
}

/**
 * The function with its first two parameters swapped.
 *
 * @param-later-invoked-callable $function
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function flip(callable $function)
{
}

/**
 * Gives the function at most that many arguments, and drops the others silently.
 *
 * @param-later-invoked-callable $function
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function ary(callable $function, int $n)
{
}

/**
 * The boolean opposite of the function.
 *
 * @param-later-invoked-callable $function
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): bool)|CurriedFunction<bool>>
 * @psalm-return (\Closure(mixed...): bool)&CurriedFunction
 */
function negate(callable $function)
{
}

/**
 * Calls the function with a value, and returns the value.
 *
 * @param-later-invoked-callable $function
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function tap(callable $function)
{
}

/**
 * Calls each branch with the arguments, then $after with the results; string keys are names.
 *
 * @param array<callable> $branches
 * @param-later-invoked-callable $after
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function converge(callable $after, array $branches)
{
}

/**
 * Runs the function until it has returned once, then repeats that result.
 *
 * @template T
 * @phpstan-param (callable(mixed...): T)|callable-object|callable-string|callable-array $function
 * @psalm-param callable(mixed...): T $function
 * @param-later-invoked-callable $function
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): T)|CurriedFunction<T>>
 * @psalm-return (\Closure(mixed...): T)&CurriedFunction
 */
function once(callable $function)
{
}

/**
 * Caches results by strictly identical arguments. Past the capacity, the least recently used goes.
 * With $key, it caches by what that function returns for the same arguments.
 *
 * @template T
 * @phpstan-param (callable(mixed...): T)|callable-object|callable-string|callable-array $function
 * @psalm-param callable(mixed...): T $function
 * @param-later-invoked-callable $function
 * @param-later-invoked-callable $key
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): T)|CurriedFunction<T>>
 * @psalm-return (\Closure(mixed...): T)&CurriedFunction
 */
function memoize(callable $function, ?int $capacity = null, ?callable $key = null)
{
}

/**
 * Makes objects of the class, with its constructor's signature.
 *
 * @template T of object
 * @param class-string<T> $class
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): T)|CurriedFunction<T>>
 * @psalm-return (\Closure(mixed...): T)&CurriedFunction
 */
function constructor(string $class)
{
}

/**
 * Calls that method, with these arguments, on the object that it is given.
 *
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function method(string $_name, mixed ...$args)
{
}

/**
 * Reads that property of the object that it is given.
 *
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function property(string $name)
{
}

/**
 * Gives its arguments to the test, and then to one branch. With no $else, a failed test returns the first argument.
 *
 * @param-later-invoked-callable $test
 * @param-later-invoked-callable $then
 * @param-later-invoked-callable $else
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function when(callable $test, callable $then, ?callable $else = null)
{
}

/**
 * A pipe of one value that stops at the first value that fails the test, and returns that.
 *
 * @param-later-invoked-callable $test
 * @param-later-invoked-callable $functions
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function pipe_while(callable $test, callable ...$functions)
{
}

/**
 * The tests joined by &&.
 *
 * @param-later-invoked-callable $tests
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): bool)|CurriedFunction<bool>>
 * @psalm-return (\Closure(mixed...): bool)&CurriedFunction
 */
function all_of(callable ...$tests)
{
}

/**
 * The tests joined by ||.
 *
 * @param-later-invoked-callable $tests
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): bool)|CurriedFunction<bool>>
 * @psalm-return (\Closure(mixed...): bool)&CurriedFunction
 */
function any_of(callable ...$tests)
{
}

/**
 * Reads a key, or follows a list of keys. If a default is given, even null, it works as ?? does.
 *
 * @param int|string|list<int|string> $path
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function index(array|string|int $path, mixed $default = null)
{
}

/**
 * Empties the memory of a function that memoize() or once() made.
 *
 * @param-later-invoked-callable $function
 */
function forget(callable $function): void
{
}

/**
 * A stage that passes each value of an iterable through the function, and keeps the keys.
 *
 * @param-later-invoked-callable $function
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function map(callable $function)
{
}

/**
 * A stage that keeps the values that pass the test, or the truthy ones, with their keys.
 *
 * @param-later-invoked-callable $test
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function filter(?callable $test = null)
{
}

/**
 * A stage that gives the items of each item, or of what the function returns for it, counted from 0.
 *
 * @param-later-invoked-callable $function
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function flat_map(?callable $function = null)
{
}

/**
 * A stage that keeps the first items, and pulls none beyond them.
 *
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function take(int $count)
{
}

/**
 * A stage that folds an iterable from the left.
 *
 * @param-later-invoked-callable $function
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function reduce(callable $function, mixed $initial = null)
{
}

/**
 * A stage that gives the carry of reduce() after each item, and keeps the keys.
 *
 * @param-later-invoked-callable $function
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function scan(callable $function, mixed $initial = null)
{
}

/**
 * A stage that skips the first items, and keeps the keys of the others.
 *
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function drop(int $count)
{
}

/**
 * A stage that keeps the items before the first that fails the test.
 *
 * @param-later-invoked-callable $test
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function take_while(callable $test)
{
}

/**
 * A stage that keeps the items from the first that fails the test.
 *
 * @param-later-invoked-callable $test
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function drop_while(callable $test)
{
}

/**
 * A stage that gives lists of that many values. The last may be shorter.
 *
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function chunk(int $size)
{
}

/**
 * A stage that gives lists of the neighbours for which the function gives the same key.
 *
 * @param-later-invoked-callable $function
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function chunk_by(callable $function)
{
}

/**
 * A stage that keeps the first item for each value, or for each result of $by.
 *
 * @param-later-invoked-callable $by
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function unique(?callable $by = null)
{
}

/**
 * A stage that sorts by the values, or by the results of $by. It keeps the keys, and the order of equal items.
 * In a list, each function breaks the ties of those before it. With $limit, only that many items are kept.
 *
 * @param callable|array<callable>|null $by
 * @param bool|array<bool> $descending
 * @param-later-invoked-callable $by
 * @param-later-invoked-callable $compare
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function sorted(
    callable|array|null $by = null,
    array|bool $descending = false,
    ?callable $compare = null,
    ?int $limit = null,
) {
}

/**
 * A stage that puts each value under the key that the function gives for it.
 *
 * @param-later-invoked-callable $function
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function key_by(callable $function)
{
}

/**
 * A stage that gives the keys, counted from 0.
 *
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function keys()
{
}

/**
 * Ends a pipeline with a list of the values.
 *
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): list<mixed>)|CurriedFunction<list<mixed>>>
 * @psalm-return (\Closure(mixed...): list<mixed>)&CurriedFunction
 */
function to_list()
{
}

/**
 * Ends a pipeline with an array of the values under their keys. A key that comes twice is an error.
 *
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): array<mixed>)|CurriedFunction<array<mixed>>>
 * @psalm-return (\Closure(mixed...): array<mixed>)&CurriedFunction
 */
function to_array()
{
}

/**
 * Ends a pipeline with lists of the values, under the keys that the function gives for them.
 * What $then gives for a list takes its place.
 *
 * @param-later-invoked-callable $function
 * @param-later-invoked-callable $then
 * @return CurriedFunction
 * @phpstan-return ($then is null
 *     ? __benevolent<(\Closure(mixed...): array<list<mixed>>)|CurriedFunction<array<list<mixed>>>>
 *     : __benevolent<(\Closure(mixed...): array<mixed>)|CurriedFunction<array<mixed>>>)
 * @psalm-return (\Closure(mixed...): array<mixed>)&CurriedFunction
 */
function group_by(callable $function, ?callable $then = null)
{
}

/**
 * Ends a pipeline with the first value, or the first that passes the test, or else the default.
 *
 * @param-later-invoked-callable $test
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function first(?callable $test = null, mixed $default = null)
{
}

/**
 * Ends a pipeline with the last value, or the last that passes the test, or else the default.
 *
 * @param-later-invoked-callable $test
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function last(?callable $test = null, mixed $default = null)
{
}

/**
 * Ends a pipeline with whether some value passes the test.
 *
 * @param-later-invoked-callable $test
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): bool)|CurriedFunction<bool>>
 * @psalm-return (\Closure(mixed...): bool)&CurriedFunction
 */
function any(callable $test)
{
}

/**
 * Ends a pipeline with whether every value passes the test.
 *
 * @param-later-invoked-callable $test
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): bool)|CurriedFunction<bool>>
 * @psalm-return (\Closure(mixed...): bool)&CurriedFunction
 */
function all(callable $test)
{
}

/**
 * Ends a pipeline with the number of items, or of those that pass the test.
 *
 * @param-later-invoked-callable $test
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): int<0, max>)|CurriedFunction<int<0, max>>>
 * @psalm-return (\Closure(mixed...): int<0, max>)&CurriedFunction
 */
function counted(?callable $test = null)
{
}

/**
 * Ends a pipeline with the sum of the values, or of the results of $of. It skips null and ''.
 *
 * @param-later-invoked-callable $of
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function sum(?callable $of = null)
{
}

/**
 * Ends a pipeline with the mean of the values, or of the results of $of, or else null. It skips null and ''.
 *
 * @param-later-invoked-callable $of
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function average(?callable $of = null)
{
}

/**
 * Ends a pipeline with the least value, or the least result of $of, or else null. It skips null and ''.
 *
 * @param-later-invoked-callable $of
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function minimum(?callable $of = null)
{
}

/**
 * Ends a pipeline with the greatest value, or the greatest result of $of, or else null. It skips null and ''.
 *
 * @param-later-invoked-callable $of
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function maximum(?callable $of = null)
{
}

/**
 * Ends a pipeline with the first item for which $by gives the least result, or else null. It skips null and ''.
 *
 * @param-later-invoked-callable $by
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function minimum_by(callable $by)
{
}

/**
 * Ends a pipeline with the first item for which $by gives the greatest result, or else null. It skips null and ''.
 *
 * @param-later-invoked-callable $by
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function maximum_by(callable $by)
{
}

/**
 * Ends a pipeline with what implode() makes of the values.
 *
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(iterable<mixed> $items): string)|CurriedFunction<string>>
 * @psalm-return (\Closure(mixed...): string)&CurriedFunction
 */
function joined(string $separator = '')
{
}

/**
 * Ends a pipeline by calling the function for every item.
 *
 * @param-later-invoked-callable $function
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): null)|CurriedFunction<null>>
 * @psalm-return (\Closure(mixed...): null)&CurriedFunction
 */
function each(callable $function)
{
}

/**
 * Ends a pipeline with what each function gives for the items, under the same keys. It reads them once.
 *
 * @param array<callable> $functions
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): array<mixed>)|CurriedFunction<array<mixed>>>
 * @psalm-return (\Closure(mixed...): array<mixed>)&CurriedFunction
 */
function summary(array $functions)
{
}

/**
 * Marks a callback, so that a stage passes it the key behind the value.
 *
 * @param-later-invoked-callable $function
 * @return CurriedFunction
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 * @psalm-return (\Closure(mixed...): mixed)&CurriedFunction
 */
function with_key(callable $function)
{
}
