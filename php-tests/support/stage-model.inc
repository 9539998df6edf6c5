<?php

require_once __DIR__ . '/order.inc';
require_once __DIR__ . '/stages.inc';

/** The stages in plain generators and loops. Each takes the items, and then the arguments of its namesake. */
class StageModel
{
    public function __construct(public Closure $marked)
    {
    }

    public static function apply($name, array $arguments, iterable $items)
    {
        $result = self::{lcfirst(str_replace('_', '', ucwords($name, '_')))}($items, ...$arguments);
        return is_array($items) && $result instanceof Generator ? self::toArray($result) : $result;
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

    private static function map($items, $function)
    {
        foreach ($items as $key => $value) {
            yield $key => self::run($function, $key, $value);
        }
    }

    private static function filter($items, $test = null)
    {
        foreach ($items as $key => $value) {
            if ($test ? self::run($test, $key, $value) : $value) {
                yield $key => $value;
            }
        }
    }

    private static function flatMap($items, $function)
    {
        foreach ($items as $key => $value) {
            foreach (self::run($function, $key, $value) as $inner) {
                yield $inner;
            }
        }
    }

    private static function take($items, $count)
    {
        foreach ($count ? $items : [] as $key => $value) {
            yield $key => $value;
            if (--$count === 0) {
                return;
            }
        }
    }

    private static function drop($items, $count)
    {
        foreach ($items as $key => $value) {
            if ($count-- <= 0) {
                yield $key => $value;
            }
        }
    }

    private static function takeWhile($items, $test)
    {
        foreach ($items as $key => $value) {
            if (!self::run($test, $key, $value)) {
                return;
            }
            yield $key => $value;
        }
    }

    private static function dropWhile($items, $test)
    {
        $dropping = true;
        foreach ($items as $key => $value) {
            $dropping = $dropping && self::run($test, $key, $value);
            if (!$dropping) {
                yield $key => $value;
            }
        }
    }

    private static function chunk($items, $size)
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

    private static function unique($items, $by = null)
    {
        $seen = [];
        foreach ($items as $key => $value) {
            $identity = $by ? self::run($by, $key, $value) : $value;
            if (!in_array($identity, $seen, true)) {
                $seen[] = $identity;
                yield $key => $value;
            }
        }
    }

    private static function sorted($items, $by = null, $descending = false)
    {
        $rows = [];
        foreach ($items as $key => $value) {
            $rows[] = [$by ? self::run($by, $key, $value) : $value, $key, $value];
        }
        usort($rows, fn($a, $b) => $descending ? in_order($b[0], $a[0]) : in_order($a[0], $b[0]));
        foreach ($rows as [, $key, $value]) {
            yield $key => $value;
        }
    }

    private static function keyBy($items, $function)
    {
        foreach ($items as $key => $value) {
            yield self::key(self::run($function, $key, $value)) => $value;
        }
    }

    private static function keys($items)
    {
        foreach ($items as $key => $value) {
            yield $key;
        }
    }

    private static function reduce($items, $function, $carry = null)
    {
        foreach ($items as $key => $value) {
            $carry = self::run($function, $key, $carry, $value);
        }
        return $carry;
    }

    private static function toList($items)
    {
        return array_column(pairs($items), 1);
    }

    private static function toArray($items)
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

    private static function groupBy($items, $function)
    {
        $groups = [];
        foreach ($items as $key => $value) {
            $groups[self::key(self::run($function, $key, $value))][] = $value;
        }
        return $groups;
    }

    private static function first($items, $test = null, $default = null)
    {
        foreach ($items as $key => $value) {
            if (!$test || self::run($test, $key, $value)) {
                return $value;
            }
        }
        return $default;
    }

    private static function any($items, $test)
    {
        foreach ($items as $key => $value) {
            if (self::run($test, $key, $value)) {
                return true;
            }
        }
        return false;
    }

    private static function all($items, $test)
    {
        foreach ($items as $key => $value) {
            if (!self::run($test, $key, $value)) {
                return false;
            }
        }
        return true;
    }
}
