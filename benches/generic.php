<?php

// The fastest general-purpose versions that we could write in plain PHP. They check nothing, and keep no references,
// types or signatures. The closures that they return have no types, because even `mixed` costs a check.

declare(strict_types=1);

namespace Generic;

use Closure;
use ReflectionFunction;

use function array_keys;
use function array_reverse;
use function count;
use function ksort;

const HOLE = "\0hole";

function arity(Closure $function): int
{
    return (new ReflectionFunction($function))->getNumberOfRequiredParameters();
}

function curry(callable $function, mixed ...$bound): Closure
{
    $function = $function(...);
    return waiting($function, arity($function) - count($bound), $bound);
}

/** @param array<mixed> $bound */
function waiting(Closure $function, int $left, array $bound): Closure
{
    return static fn(...$args) => count($args) >= $left
        ? $function(...$bound, ...$args)
        : waiting($function, $left - count($args), [...$bound, ...$args]);
}

function curry_right(callable $function, mixed ...$bound): Closure
{
    $function = $function(...);
    $left = arity($function) - count($bound);
    $behind = array_reverse($bound);
    return static fn(...$args) => count($args) >= $left
        ? $function(...(count($args) > 1 ? array_reverse($args) : $args), ...$behind)
        : curry_right($function, ...$bound, ...$args);
}

function curry_with_holes(callable $function, mixed ...$bound): Closure
{
    $function = $function(...);
    $bound += array_fill(0, arity($function), HOLE);
    $holes = array_keys($bound, HOLE, true);
    return static function (...$args) use ($function, $bound, $holes) {
        foreach ($args as $turn => $argument) {
            $bound[$holes[$turn]] = $argument;
        }
        return count($args) >= count($holes) ? $function(...$bound) : curry_with_holes($function, ...$bound);
    };
}

/** @param array<int, mixed> $fixed */
function partial(callable $function, array $fixed): Closure
{
    $function = $function(...);
    $template = $fixed + array_fill(0, arity($function), HOLE);
    ksort($template);
    $open = array_keys($template, HOLE, true);
    return static function (...$args) use ($function, $template, $open) {
        foreach ($args as $turn => $argument) {
            $template[$open[$turn] ?? count($template)] = $argument;
        }
        return $function(...$template);
    };
}

function pipe(callable $first, callable ...$stages): Closure
{
    return static function (...$args) use ($first, $stages) {
        $value = $first(...$args);
        foreach ($stages as $stage) {
            $value = $stage($value);
        }
        return $value;
    };
}
