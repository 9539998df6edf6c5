<?php

require_once __DIR__ . '/order.inc';

/** The role of a model's parameter is its name, without a number at the end. */
function role(ReflectionParameter $parameter)
{
    return rtrim($parameter->name, '0..9');
}

/** Thrown by the model where the extension may give any order. */
class NoOrder extends Exception
{
}

/** A pipe inside a model of group_by or summary. A step is a name with its arguments, or any other function. */
class ModelPipe
{
    public function __construct(public array $steps)
    {
    }

    /** Leading stages and their ending read the items lazily. The other steps get an array. */
    public function runOn(Traversable $items)
    {
        foreach ($this->steps as $position => $step) {
            if ($step instanceof Closure && $items instanceof Traversable) {
                $items = StageModel::apply($position ? 'to_array' : 'to_list', [], $items);
            }
            $items = $step instanceof Closure ? $step($items) : StageModel::apply($step[0], $step[1], $items);
        }
        return $items instanceof Traversable ? StageModel::apply('to_array', [], $items) : $items;
    }
}

/**
 * The stages and endings in plain generators and loops, which the random tests compare the extension with.
 *
 * Each protected method takes the items, and then the arguments of its namesake. The name of a parameter is its role,
 * from which the tests make up an argument for it. So a method here is all that they need to know of a function.
 */
class StageModel
{
    /** The roles of callbacks, by what they return. */
    public const CALLBACKS = [
        'function' => 'anything',
        'fold' => 'anything, for a carry and a value',
        'action' => 'nothing that is used',
        'test' => 'whether to keep the item, or to go on',
        'wanted' => 'whether the search is over',
        'toKey' => 'a key of an array',
        'toRank' => 'something to compare',
        'toNumber' => 'something to add',
        'toItems' => 'an iterable',
    ];
    /** The other roles, each with an example. */
    public const VALUES = [
        'count' => 1, 'size' => 2, 'flag' => true, 'value' => [0], 'text' => ', ', 'compare' => 'strcmp',
        'then' => 'count', 'functions' => ['count'],
    ];

    public function __construct(public Closure $marked)
    {
    }

    /** For each function's name, the parameters of its model that follow the items. */
    public static function parameters()
    {
        foreach ((new ReflectionClass(self::class))->getMethods(ReflectionMethod::IS_PROTECTED) as $method) {
            $all[strtolower(preg_replace('/[A-Z]/', '_$0', $method->name))] = array_slice($method->getParameters(), 1);
        }
        return $all;
    }

    public static function stages()
    {
        $isStage = fn($name) => (new ReflectionMethod(self::class, self::methodFor($name)))->isGenerator();
        return array_values(array_filter(array_keys(self::parameters()), $isStage));
    }

    public static function endings()
    {
        return array_values(array_diff(array_keys(self::parameters()), self::stages()));
    }

    /** Random arguments for a function, which `$draw` makes for their roles. Optional ones may keep their defaults. */
    public static function arguments($name, Closure $draw)
    {
        static $parameters;
        return array_map(
            fn($one) => $one->isOptional() && !mt_rand(0, 2) ? $one->getDefaultValue() : $draw(role($one)),
            ($parameters ??= self::parameters())[$name],
        );
    }

    public static function apply($name, array $arguments, $items)
    {
        is_iterable($items) || throw new TypeError();
        $result = self::{self::methodFor($name)}($items, ...$arguments);
        return is_array($items) && $result instanceof Generator ? self::toArray($result) : $result;
    }

    private static function methodFor($name)
    {
        return lcfirst(str_replace('_', '', ucwords($name, '_')));
    }

    private static function run($function, $key, ...$values)
    {
        return $function instanceof self ? ($function->marked)(...$values, ...[$key]) : $function(...$values);
    }

    private static function key($value)
    {
        return match (true) {
            is_int($value), is_bool($value) => (int) $value,
            is_string($value) => array_key_first([$value => 0]),
            $value instanceof BackedEnum => self::key($value->value),
            default => throw new TypeError(get_debug_type($value) . ' given'),
        };
    }

    protected static function map($items, $function)
    {
        foreach ($items as $key => $value) {
            yield $key => self::run($function, $key, $value);
        }
    }

    protected static function filter($items, $test = null)
    {
        foreach ($items as $key => $value) {
            if ($test ? self::run($test, $key, $value) : $value) {
                yield $key => $value;
            }
        }
    }

    protected static function flatMap($items, $toItems = null)
    {
        foreach ($items as $key => $value) {
            $all = $toItems ? self::run($toItems, $key, $value) : $value;
            foreach (is_iterable($all) ? $all : throw new TypeError(get_debug_type($all) . ' given') as $inner) {
                yield $inner;
            }
        }
    }

    protected static function scan($items, $fold, $value = null)
    {
        foreach ($items as $key => $item) {
            yield $key => $value = self::run($fold, $key, $value, $item);
        }
    }

    protected static function chunkBy($items, $toKey)
    {
        [$chunk, $shared] = [[], null];
        foreach ($items as $key => $value) {
            $own = self::key(self::run($toKey, $key, $value));
            if ($chunk && $own !== $shared) {
                yield $chunk;
                $chunk = [];
            }
            [$chunk[], $shared] = [$value, $own];
        }
        if ($chunk) {
            yield $chunk;
        }
    }

    protected static function take($items, $count)
    {
        foreach ($count ? $items : [] as $key => $value) {
            yield $key => $value;
            if (--$count === 0) {
                return;
            }
        }
    }

    protected static function drop($items, $count)
    {
        foreach ($items as $key => $value) {
            if ($count-- <= 0) {
                yield $key => $value;
            }
        }
    }

    protected static function takeWhile($items, $test)
    {
        foreach ($items as $key => $value) {
            if (!self::run($test, $key, $value)) {
                return;
            }
            yield $key => $value;
        }
    }

    protected static function dropWhile($items, $test)
    {
        $dropping = true;
        foreach ($items as $key => $value) {
            $dropping = $dropping && self::run($test, $key, $value);
            if (!$dropping) {
                yield $key => $value;
            }
        }
    }

    protected static function chunk($items, $size)
    {
        $chunk = [];
        foreach ($items as $value) {
            $chunk[] = $value;
            if (count($chunk) === $size) {
                yield $chunk;
                $chunk = [];
            }
        }
        if ($chunk) {
            yield $chunk;
        }
    }

    protected static function unique($items, $toRank = null)
    {
        $seen = [];
        foreach ($items as $key => $value) {
            $identity = $toRank ? self::run($toRank, $key, $value) : $value;
            if (!in_array($identity, $seen, true)) {
                $seen[] = $identity;
                yield $key => $value;
            }
        }
    }

    protected static function sorted($items, $toRank = null, $flag = false, $compare = null, $count = null)
    {
        $rows = [];
        foreach ($count === 0 ? [] : $items as $key => $value) {
            $rankBy = fn($by) => $by ? self::run($by, $key, $value) : $value;
            $rows[] = [array_map($rankBy, is_array($toRank) ? $toRank : [$toRank]), $key, $value];
        }
        $order = function ($a, $b) use ($flag, $compare) {
            for ($order = $at = 0; !$order && $at < count($a[0]); $at++) {
                $order = (($compare ?? 'in_order')($a[0][$at], $b[0][$at]) <=> 0) * (($flag[$at] ?? $flag) ? -1 : 1);
            }
            return $order;
        };
        usort($rows, $order);
        is_total_order($rows, $order) || throw new NoOrder();
        foreach (array_slice($rows, 0, $count) as [, $key, $value]) {
            yield $key => $value;
        }
    }

    protected static function keyBy($items, $toKey)
    {
        foreach ($items as $key => $value) {
            yield self::key(self::run($toKey, $key, $value)) => $value;
        }
    }

    protected static function keys($items)
    {
        foreach ($items as $key => $value) {
            yield $key;
        }
    }

    protected static function reduce($items, $fold, $value = null)
    {
        foreach ($items as $key => $item) {
            $value = self::run($fold, $key, $value, $item);
        }
        return $value;
    }

    protected static function toList($items)
    {
        return iterator_to_array($items, false);
    }

    protected static function toArray($items)
    {
        $array = [];
        foreach ($items as $key => $value) {
            $key = self::key($key);
            if (array_key_exists($key, $array)) {
                throw new ValueError('The key ' . json_encode($key) . ' comes twice');
            }
            $array[$key] = $value;
        }
        return $array;
    }

    protected static function groupBy($items, $toKey, $then = null)
    {
        $groups = [];
        foreach ($items as $key => $value) {
            $groups[self::key(self::run($toKey, $key, $value))][] = $value;
        }
        foreach ($then ? $groups : [] as $key => $list) {
            $groups[$key] = $then instanceof ModelPipe
                ? $then->runOn(new ArrayIterator($list))
                : self::run($then, $key, $list);
        }
        return $groups;
    }

    protected static function summary($items, $functions)
    {
        [$source, $pairs] = [(fn() => yield from $items)(), []];
        // Each function reads the items for itself, and the source is pulled only as far as one of them gets.
        $again = function () use ($source, &$pairs) {
            for ($at = 0;; $at++) {
                if ($at === count($pairs)) {
                    $at && $source->next();
                    if (!$source->valid()) {
                        return;
                    }
                    $pairs[] = [$source->key(), $source->current()];
                }
                yield $pairs[$at][0] => $pairs[$at][1];
            }
        };
        $resultOf = fn($f) => $f instanceof ModelPipe ? $f->runOn($again()) : $f(self::toList($again()));
        return array_map($resultOf, $functions);
    }

    protected static function counted($items, $test = null)
    {
        return iterator_count($test ? self::filter($items, $test) : $items);
    }

    /** Each value or result that is not blank, with its item. */
    private static function filled($items, $function)
    {
        foreach ($items as $key => $item) {
            $value = $function ? self::run($function, $key, $item) : $item;
            if ($value !== null && $value !== '') {
                yield [$value, $item];
            }
        }
    }

    private static function total($items, $function)
    {
        [$sum, $count] = [0, 0];
        foreach (self::filled($items, $function) as [$value]) {
            [$sum, $count] = [$sum + (is_numeric($value) ? $value : throw new TypeError('A value must')), $count + 1];
        }
        return [$sum, $count];
    }

    protected static function sum($items, $toNumber = null)
    {
        return self::total($items, $toNumber)[0];
    }

    protected static function average($items, $toNumber = null)
    {
        [$sum, $count] = self::total($items, $toNumber);
        return $count ? $sum / $count : null;
    }

    private static function extreme($items, $function, $sign)
    {
        [$best, $kinds] = [[null, null], []];
        foreach (self::filled($items, $function) as $pair) {
            if (is_numeric($pair[0]) || is_string($pair[0])) {
                $kinds[is_numeric($pair[0])] = true;
                count($kinds) === 1 || throw new TypeError('Cannot compare');
            }
            $best = $best[0] === null || in_order($pair[0], $best[0]) === $sign ? $pair : $best;
        }
        return $best;
    }

    protected static function minimum($items, $toRank = null)
    {
        return self::extreme($items, $toRank, -1)[0];
    }

    protected static function maximum($items, $toRank = null)
    {
        return self::extreme($items, $toRank, 1)[0];
    }

    protected static function minimumBy($items, $toRank)
    {
        return self::extreme($items, $toRank, -1)[1];
    }

    protected static function maximumBy($items, $toRank)
    {
        return self::extreme($items, $toRank, 1)[1];
    }

    protected static function last($items, $test = null, $value = null)
    {
        foreach ($test ? self::filter($items, $test) : $items as $item) {
            $value = $item;
        }
        return $value;
    }

    protected static function joined($items, $text = '')
    {
        $pieces = [];
        foreach ($items as $value) {
            $pieces[] = implode([$value]);
        }
        return implode($text, $pieces);
    }

    protected static function each($items, $action)
    {
        iterator_count(self::map($items, $action));
    }

    protected static function first($items, $wanted = null, $value = null)
    {
        foreach ($items as $key => $item) {
            if (!$wanted || self::run($wanted, $key, $item)) {
                return $item;
            }
        }
        return $value;
    }

    protected static function any($items, $wanted)
    {
        foreach ($items as $key => $value) {
            if (self::run($wanted, $key, $value)) {
                return true;
            }
        }
        return false;
    }

    protected static function all($items, $test)
    {
        foreach ($items as $key => $value) {
            if (!self::run($test, $key, $value)) {
                return false;
            }
        }
        return true;
    }
}
