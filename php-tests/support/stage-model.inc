<?php

require_once __DIR__ . '/order.inc';

/** The role of a model's parameter is its name, without a number at the end. */
function role(ReflectionParameter $parameter)
{
    return rtrim($parameter->name, '0..9');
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
        'test' => 'whether to keep the item, or to go on',
        'wanted' => 'whether the search is over',
        'toKey' => 'a key of an array',
        'toRank' => 'something to compare',
        'toItems' => 'an iterable',
    ];
    /** The other roles, each with an example. */
    public const VALUES = ['count' => 1, 'size' => 2, 'flag' => true, 'value' => [0]];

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

    public static function apply($name, array $arguments, iterable $items)
    {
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

    protected static function flatMap($items, $toItems)
    {
        foreach ($items as $key => $value) {
            foreach (self::run($toItems, $key, $value) as $inner) {
                yield $inner;
            }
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

    protected static function sorted($items, $toRank = null, $flag = false)
    {
        $rows = [];
        foreach ($items as $key => $value) {
            $rows[] = [$toRank ? self::run($toRank, $key, $value) : $value, $key, $value];
        }
        usort($rows, fn($a, $b) => $flag ? in_order($b[0], $a[0]) : in_order($a[0], $b[0]));
        foreach ($rows as [, $key, $value]) {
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

    protected static function groupBy($items, $toKey)
    {
        $groups = [];
        foreach ($items as $key => $value) {
            $groups[self::key(self::run($toKey, $key, $value))][] = $value;
        }
        return $groups;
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
