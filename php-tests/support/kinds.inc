<?php

require_once __DIR__ . '/check.inc';

class Relay
{
    public function __construct(public $target = null, $now = false)
    {
        $now && $target(1);
    }

    public function run($target)
    {
        return $target(1);
    }

    public function __get($name)
    {
        return ($this->target)(1);
    }

    public function __call($name, $arguments)
    {
        return ($this->target)(...$arguments);
    }
}

/**
 * Every kind of function, and every way through the call path. Each entry wraps a target that takes any arguments,
 * and gives the function and the arguments with which it runs the target.
 */
function calling_kinds()
{
    $pair = fn($target) => fn($a, $b = 0, ...$rest) => $target($a);
    $byReference = fn($target) => fn(&$a, $b) => $target($a);
    $id = Curry\identity(...);
    return [
        'curry' => fn($t) => [curry($t), [1]],
        'curry, stepped' => fn($t) => [curry_fixed(2, $t)([0]), [1]],
        'curry with a hole' => fn($t) => [curry($pair($t), __(), [0]), [1]],
        'curry with names' => fn($t) => [curry($pair($t), extra: [0]), ['a' => 1]],
        'curry with a reference' => fn($t) => [curry($byReference($t), [0]), [1]],
        'curry of a built-in' => fn($t) => [curry('array_map', $t), [[1]]],
        'curry of __call' => fn($t) => [curry([new Relay($t), 'missing']), [1]],
        'curry of a method' => fn($t) => [curry([new Relay(), 'run'], $t), []],
        'curry_right' => fn($t) => [curry_right($t, [0]), [1]],
        'partial' => fn($t) => [partial($t, [1 => [0]]), [1]],
        'partial_left' => fn($t) => [partial_left($t, [0]), [1]],
        'partial_right' => fn($t) => [partial_right($t, [0]), [1]],
        'partial_right with names' => fn($t) => [partial_right($pair($t), [0], extra: [0]), [1]],
        'partial_exact' => fn($t) => [partial_exact($pair($t), __(), [0]), [1]],
        'pipe' => fn($t) => [pipe($id, $t, $id), [1]],
        'pipe, nested' => fn($t) => [pipe(pipe($id), compose($id, $t), $id), [1]],
        'compose' => fn($t) => [compose($id, $t), [1]],
        'combine' => fn($t) => [combine($id, $t), [1]],
        'uncombine' => fn($t) => [uncombine(combine($t), 1)[0], [1]],
        'uncurry' => fn($t) => [uncurry(fn($a) => $t, 2), [0, 1]],
        'args_to_array' => fn($t) => [args_to_array($t), [[1]]],
        'array_to_args' => fn($t) => [array_to_args($t), [1]],
        'diagonalize' => fn($t) => [diagonalize($t), [1]],
        'flip' => fn($t) => [Curry\flip($t), [0, 1]],
        'ary' => fn($t) => [Curry\ary($t, 1), [1, 2]],
        'negate' => fn($t) => [Curry\negate($t), [1]],
        'tap' => fn($t) => [Curry\tap($t), [1]],
        'converge' => fn($t) => [Curry\converge($t, [$id]), [1]],
        'once' => fn($t) => [Curry\once($t), [1]],
        'memoize' => fn($t) => [Curry\memoize($t), [1]],
        'memoize, bounded' => fn($t) => [Curry\memoize($t, 2), [[1], new stdClass()]],
        'constructor' => fn($t) => [Curry\constructor(Relay::class), [$t, true]],
        'method' => fn($t) => [Curry\method('run', $t), [new Relay()]],
        'property' => fn($t) => [Curry\property('missing'), [new Relay($t)]],
    ];
}

/** With the two that call nothing. */
function all_kinds()
{
    return calling_kinds() + ['always' => fn($t) => [Curry\always($t), [1]], 'identity' => fn($t) => [pipe(), [$t]]];
}

/** Counts its living instances, and may run something as it dies. */
class Probe
{
    public static $alive = 0;
    public $held;

    public function __construct(public $onDestruct = null)
    {
        self::$alive++;
    }

    public function __destruct()
    {
        self::$alive--;
        $this->onDestruct && ($this->onDestruct)();
    }
}
