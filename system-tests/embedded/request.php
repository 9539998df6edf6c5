<?php

// One request, which uses all that the extension sets up when PHP starts. It prints the setting and what it found.

namespace Request;

use ArrayObject;
use Curry;
use Error;
use ReflectionFunction;

$hasGlobals = ini_get('curry.globals') === '1';
$endless = Curry\pipe(function ($depth) use (&$endless) {
    return $endless($depth + 1);
});
$counter = Curry\pipe(function () {
    static $calls = 0;
    return ++$calls;
});
$checks = [
    'global names' => fn() => function_exists('curry') === $hasGlobals
        && class_exists('CurriedFunction') === $hasGlobals,
    'the bare placeholder' => function () use ($hasGlobals) {
        try {
            return eval('return Curry\curry("intdiv", __(), 2)(8);') === 4 && $hasGlobals;
        } catch (Error $error) {
            return $error->getMessage() === 'Call to undefined function __()' && !$hasGlobals;
        }
    },
    'references to built-in functions' => function () {
        Curry\curry('preg_match', '/\d+/')('r2d2', matches: $found);
        Curry\curry('str_replace', 'a', 'b')('banana', count: $count);
        $list = [2, 1];
        Curry\curry('sort')($list);
        return [$found, $count, $list] === [['2'], 3, [1, 2]];
    },
    'Reflection' => fn() =>
        array_column((new ReflectionFunction(Curry\curry('str_repeat', 'a')))->getParameters(), 'name') === ['times'],
    'rebinding' => fn() => [$counter->call(new class {
    }), $counter()] === [1, 2],
    'memoize' => fn() => array_map(Curry\memoize('count', 1), [range(1, 500), [1], range(1, 500)]) === [500, 1, 500],
    'a lazy result' => fn() =>
        iterator_to_array(Curry\map('strrev')(new ArrayObject(['ab']))->getIterator()) === ['ba'],
    'the end of the stack' => function () use ($endless) {
        try {
            $endless(0);
        } catch (Error $error) {
            return str_contains($error->getMessage(), 'Maximum call stack size');
        }
    },
];
$failed = array_keys(array_filter($checks, fn($check) => $check() !== true));
// One write, so that the lines of two threads do not mix.
echo (int) $hasGlobals . ' ' . ($failed ? implode(', ', $failed) : 'right') . "\n";
