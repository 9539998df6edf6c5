<?php

require_once __DIR__ . '/check.inc';
require_once __DIR__ . '/stage-model.inc';

class Relay implements ArrayAccess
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

    public function offsetGet($key): mixed
    {
        return ($this->target)(1);
    }

    public function offsetExists($key): bool
    {
        return true;
    }

    public function offsetSet($key, $value): void
    {
    }

    public function offsetUnset($key): void
    {
    }
}

/**
 * Every kind of function, and every way through the call path. Each entry wraps a target that takes any arguments,
 * and gives the function and the arguments with which it runs the target. An entry's name starts with that of
 * the function that it is for. Stages and endings get their entries from their models.
 */
function calling_kinds()
{
    $pair = fn($target) => fn($a, $b = 0, ...$rest) => $target($a);
    $byReference = fn($target) => fn(&$a, $b) => $target($a);
    $id = Curry\identity(...);
    $giving = fn($result, $target) => pipe($target, Curry\always($result));
    $items = fn() => new ArrayObject([1]);
    return [
        'curry' => fn($t) => [curry($t), [1]],
        'curry, stepped' => fn($t) => [curry_fixed(2, $t)([0]), [1]],
        'curry with a hole' => fn($t) => [curry($pair($t), __(), [0]), [1]],
        'curry with names' => fn($t) => [curry($pair($t), extra: [0]), ['a' => 1]],
        'curry with a reference' => fn($t) => [curry($byReference($t), [0]), [1]],
        'curry of a built-in' => fn($t) => [curry('array_map', $t), [[1]]],
        'curry of __call' => fn($t) => [curry([new Relay($t), 'missing']), [1]],
        'curry of a method' => fn($t) => [curry([new Relay(), 'run'], $t), []],
        'curry_left' => fn($t) => [curry_left($t, [0]), [1]],
        'curry_right' => fn($t) => [curry_right($t, [0]), [1]],
        'curry_fixed' => fn($t) => [curry_fixed(2, $t, [0]), [1]],
        'curry_right_fixed' => fn($t) => [curry_right_fixed(2, $t, [0]), [1]],
        'curry_args' => fn($t) => [curry_args($t, [[0]]), [1]],
        'curry_right_args' => fn($t) => [curry_right_args($t, [[0]]), [1]],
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
        'when, its test' => fn($t) => [Curry\when($t, $id), [1]],
        'when, its branch' => fn($t) => [Curry\when('is_string', $id, $t), [1]],
        'pipe_while' => fn($t) => [Curry\pipe_while('is_int', $id, $t), [1]],
        'all_of' => fn($t) => [Curry\all_of('is_int', $t), [1]],
        'any_of' => fn($t) => [Curry\any_of('is_string', $t), [1]],
        'index' => fn($t) => [Curry\index([0, 'key']), [[new Relay($t)]]],
        'memoize, by a key' => fn($t) => [Curry\memoize($t, key: 'strval'), [1]],
        'forget' => fn($t) => [pipe($memo = Curry\memoize($t), Curry\tap(fn() => Curry\forget($memo))), [1]],
        'lazy stages' => fn($t) => [pipe(Curry\map($t), Curry\take(1), 'iterator_to_array'), [new ArrayObject([1])]],
        'sorted, lazily' => fn($t) => [pipe(Curry\sorted($t, true), Curry\chunk(2), Curry\to_list()), [$items()]],
        'group_by of a Traversable' => fn($t) => [Curry\group_by($giving(7, $t)), [$items()]],
        'to_list of a lazy result' => fn($t) => [pipe(Curry\unique($t), Curry\to_list()), [$items()]],
        'to_array of a lazy result' => fn($t) => [pipe(Curry\key_by($giving(7, $t)), Curry\to_array()), [$items()]],
        'sorted, by several' => fn($t) => [Curry\sorted([$id, $t], [true, false], limit: 1), [[1]]],
        'sorted, its $compare, through a pipe' => fn($t) => [Curry\sorted(compare: $giving(1, $t)), [[1, 2]]],
        'group_by, its $then' => fn($t) => [Curry\group_by('abs', $t), [[1]]],
        'group_by, a stage in it' => fn($t) => [Curry\group_by('abs', Curry\map($t)), [[1]]],
        'summary, a function in it' => fn($t) => [Curry\summary([$t]), [[1]]],
        'summary, an ending in it' => fn($t) => [Curry\summary([Curry\any($t)]), [$items()]],
        'summary, the rest of a pipe in it' => fn($t) => [Curry\summary([pipe(Curry\sum(), $t)]), [[1]]],
        'with_key' => fn($t) => [Curry\with_key($t), [1]],
        'with_key in a stage' => fn($t) => [Curry\map(Curry\with_key($t)), [['key' => 1]]],
        'with_key over a Traversable' => fn($t) => [Curry\any(Curry\with_key($t)), [$items()]],
    ] + modelled_kinds(true);
}

/** With those that call nothing. */
function all_kinds()
{
    return calling_kinds() + [
        'always' => fn($t) => [Curry\always($t), [1]],
        'identity' => fn($t) => [pipe(), [$t]],
        'identity as a target' => fn($t) => [curry(Curry\identity(...)), [$t]],
        'index with a default' => fn($t) => [Curry\index('key', $t), [[]]],
        'to_array of a Traversable' => fn($t) => [Curry\to_array(), [new ArrayObject(['key' => $t])]],
        'joined' => fn($t) => [Curry\joined(', '), [['a', 1], $t]],
        'first with a default' => fn($t) => [Curry\first(default: $t), [[]]],
    ] + modelled_kinds(false);
}

/** The entries for stages and endings: one for each callback that a model has, or else one that has no callback. */
function modelled_kinds($areCalling)
{
    // The target may return anything, so some roles need a pipe around it.
    $needed = ['toKey' => 'key', 'toItems' => [1], 'toNumber' => 1];
    $callback = fn($role, $t) => isset($needed[$role]) ? pipe($t, Curry\always($needed[$role])) : $t;
    $kinds = [];
    foreach (StageModel::parameters() as $name => $parameters) {
        $make = fn($chosen, $t) => "Curry\\$name"(...array_map(fn($param) => match (true) {
            $param === $chosen => $callback(role($param), $t),
            isset(StageModel::CALLBACKS[role($param)]) => $callback(role($param), fn(...$any) => 1),
            $param->isOptional() => $param->getDefaultValue(),
            default => StageModel::VALUES[role($param)],
        }, $parameters));
        $callbacks = array_filter($parameters, fn($param) => isset(StageModel::CALLBACKS[role($param)]));
        foreach ($areCalling ? $callbacks : [] as $param) {
            $through = isset($needed[role($param)]) ? ', through a pipe' : '';
            $kinds["$name, its \$$param->name$through"] = fn($t) => [$make($param, $t), [[1]]];
        }
        if (!$areCalling && !$callbacks) {
            $kinds[$name] = fn($t) => [$make(null, $t), [[0, $t, 'key' => $t]]];
        }
    }
    return $kinds;
}

/** Each kind runs the next, and the innermost runs the target. */
function inside_every_kind($target)
{
    foreach (calling_kinds() as $make) {
        [$function, $arguments] = $make($target);
        $target = fn(...$any) => $function(...$arguments);
    }
    $target();
}

/** How many levels an endless recursion through a kind reaches, or -1 if it ends in any but the stack's Error. */
function recursion_depth($make)
{
    $depth = 0;
    [$function, $arguments] = $make(function (...$any) use (&$function, &$arguments, &$depth) {
        $depth++;
        // __get does not recurse on one object.
        return $function(...array_map(fn($value) => $value instanceof Relay ? clone $value : $value, $arguments));
    });
    $error = caught(fn() => $function(...$arguments));
    return str_contains($error->getMessage(), 'Maximum call stack size') ? $depth : -1;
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
