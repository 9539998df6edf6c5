<?php

// Stubs of functions that the extension has no code for. analyse.php adds them to a copy of stubs/functions.php.

namespace Curry;

/**
 * An ending with one result for all items.
 *
 * @phpstan-return __benevolent<(\Closure(iterable<mixed>): int<0, max>)|CurriedFunction<int<0, max>>>
 */
function new_count()
{
}

/**
 * An ending whose result depends on the items, and on an argument.
 *
 * @template D = null
 * @param D $default
 * @phpstan-return __benevolent<(\Closure<V>(iterable<V>): (V|D))|CurriedFunction<mixed>>
 */
function new_last(mixed $default = null)
{
}

/**
 * A stage, which gives an array for an array and is lazy for a Traversable.
 *
 * @phpstan-return __benevolent<(\Closure<V>(iterable<V>): __benevolent<list<V>|LazyIterable<int, V>>)|CurriedFunction>
 */
function new_reversed()
{
}

/**
 * An ending whose result depends on its callback.
 *
 * @template R
 * @phpstan-param (callable(mixed...): R)|callable-object|callable-string|callable-array $function
 * @param-later-invoked-callable $function
 * @phpstan-return __benevolent<(\Closure(iterable<mixed>): list<R>)|CurriedFunction<list<R>>>
 */
function new_results(callable $function)
{
}

/**
 * A stage that says nothing.
 *
 * @param-later-invoked-callable $function
 * @phpstan-return __benevolent<(\Closure(mixed...): mixed)|CurriedFunction<mixed>>
 */
function new_vague(callable $function)
{
}

/**
 * An ending that says nothing of its items.
 *
 * @phpstan-return __benevolent<(\Closure(mixed...): list<mixed>)|CurriedFunction<list<mixed>>>
 */
function new_list()
{
}
