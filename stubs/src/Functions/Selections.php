<?php

declare(strict_types=1);

namespace Curry\PHPStan\Functions;

use Curry\PHPStan\Model\Callee;
use Curry\PHPStan\Model\Check;
use Curry\PHPStan\Model\Items;
use Curry\PHPStan\Model\Types;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;

/** The stages that leave out or reorder items, and keep the key of each. */
final class Selections
{
    public static function filter(Inputs $inputs): Callee
    {
        $test = $inputs->has('test') ? $inputs->callee('test') : null;
        return Items::stage('filter', static function (Items $items, Check $check) use ($test): Type {
            $test?->decide($items->argumentsFor($test), $check);
            $kept = $test === null ? TypeCombinator::removeFalsey($items->value) : Types::anyOf($items->value);
            return $items->like($items->key, $kept);
        });
    }

    public static function take(): Callee
    {
        return Items::stage('take', static fn(Items $items): Type
            => $items->like($items->key, $items->value, $items->isList()));
    }

    public static function drop(): Callee
    {
        return Items::stage('drop', static fn(Items $items): Type => $items->like($items->key, $items->value));
    }

    public static function takeWhile(Inputs $inputs): Callee
    {
        $test = $inputs->callee('test');
        return Items::stage('take_while', static function (Items $items, Check $check) use ($test): Type {
            $test->decide($items->argumentsFor($test), $check);
            return $items->like($items->key, $items->value, $items->isList());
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
