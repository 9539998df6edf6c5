<?php

declare(strict_types=1);

namespace Curry\PHPStan\Functions;

use Curry\PHPStan\Reflection\Callee;
use Curry\PHPStan\Rules\Check;
use PHPStan\Type\Type;

/** The stages that leave out or reorder items, and keep the key of each. */
final class Selections
{
    public static function filter(Inputs $inputs): Callee
    {
        $test = $inputs->has('test') ? $inputs->callee('test') : null;
        return Items::stage('filter', static fn(Items $items, Check $check): Type => $items->filtered($test, $check));
    }

    public static function take(Inputs $inputs): Callee
    {
        $inputs->checkAtLeast(0, 'count');
        return Items::stage('take', static fn(Items $items): Type
            => $items->like($items->key, $items->value, $items->isList()));
    }

    public static function drop(Inputs $inputs): Callee
    {
        $inputs->checkAtLeast(0, 'count');
        return Items::stage('drop', static fn(Items $items): Type => $items->like($items->key, $items->value));
    }

    public static function takeWhile(Inputs $inputs): Callee
    {
        $test = $inputs->callee('test');
        return Items::stage('take_while', static function (Items $items, Check $check) use ($test): Type {
            [$value, $key] = $items->passing($test, $check)->positional;
            return $items->like($key, $value, $items->isList() && $key->equals($items->key));
        });
    }

    public static function dropWhile(Inputs $inputs): Callee
    {
        $test = $inputs->callee('test');
        return Items::stage('drop_while', static function (Items $items, Check $check) use ($test): Type {
            $test->decide($items->argumentsFor($test), $check);
            return $items->like($items->key, $items->value);
        });
    }

    /** unique() and sorted(), which keep at least one item. */
    public static function compared(Inputs $inputs): Callee
    {
        $by = $inputs->has('by') ? $inputs->callee('by') : null;
        return Items::stage($inputs->function, static function (Items $items, Check $check) use ($by): Type {
            $by?->decide($items->argumentsFor($by), $check);
            return $items->like($items->key, $items->value, hasAny: $items->hasAny());
        });
    }
}
