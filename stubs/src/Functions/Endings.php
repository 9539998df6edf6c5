<?php

declare(strict_types=1);

namespace Curry\PHPStan\Functions;

use Curry\PHPStan\Reflection\Arguments;
use Curry\PHPStan\Reflection\Callee;
use Curry\PHPStan\Reflection\Repetition;
use Curry\PHPStan\Rules\Check;
use Curry\PHPStan\Type\Types;
use PHPStan\Type\BooleanType;
use PHPStan\Type\MixedType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;

/** The functions that end a pipeline. */
final class Endings
{
    public static function reduce(Inputs $inputs): Callee
    {
        [$function, $initial] = [$inputs->callee('function'), $inputs->type('initial')];
        $run = static function (Items $items, Check $check) use ($function, $initial): Type {
            $item = $items->argumentsFor($function)->positional;
            $step = static fn(Type $carry, Check $check): Type
                => $function->callForResult(new Arguments([$carry, ...$item]), $check);
            $folded = Repetition::of($step, $initial, $check);
            return $items->hasAny() ? $folded : TypeCombinator::union($folded, $initial);
        };
        return Items::stage('reduce', $run, $initial);
    }

    public static function toList(): Callee
    {
        return Items::stage('to_list', static function (Items $items): Type {
            $entries = $items->type->isList()->yes() ? Types::entriesOf($items->type) : null;
            return $entries === null ? Types::listOf($items->value, $items->hasAny()) : $items->type;
        });
    }

    public static function toArray(): Callee
    {
        return Items::stage('to_array', static fn(Items $items, Check $check): Type => $items->type->isArray()->yes()
            ? $items->type
            : Types::arrayWith(
                $items->key instanceof MixedType ? $items->key : Keys::of($items->key, 'to_array', $check),
                $items->value,
            ));
    }

    public static function groupBy(Inputs $inputs): Callee
    {
        $function = $inputs->callee('function');
        return Items::stage('group_by', static function (Items $items, Check $check) use ($function): Type {
            $key = Keys::of($function->decide($items->argumentsFor($function), $check), 'group_by', $check);
            return Types::arrayWith($key, Types::listOf($items->value, true), hasAny: $items->hasAny());
        });
    }

    public static function first(Inputs $inputs): Callee
    {
        [$test, $default] = [$inputs->has('test') ? $inputs->callee('test') : null, $inputs->type('default')];
        $run = static function (Items $items, Check $check) use ($test, $default): Type {
            $value = $test === null ? $items->value : $items->passing($test, $check)->positional[0];
            return $test === null && $items->hasAny() ? $value : TypeCombinator::union($value, $default);
        };
        return Items::stage('first', $run, $default);
    }

    /** any() and all(). */
    public static function quantifier(Inputs $inputs): Callee
    {
        $test = $inputs->callee('test');
        $run = static function (Items $items, Check $check) use ($test): Type {
            $test->decide($items->argumentsFor($test), $check);
            return new BooleanType();
        };
        return Items::stage($inputs->function, $run, new BooleanType());
    }
}
