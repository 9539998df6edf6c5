<?php

declare(strict_types=1);

namespace Curry\PHPStan\Functions;

use Curry\PHPStan\Reflection\Arguments;
use Curry\PHPStan\Reflection\Callee;
use Curry\PHPStan\Reflection\Repetition;
use Curry\PHPStan\Rules\Check;
use Curry\PHPStan\Type\Types;
use PHPStan\Type\BooleanType;
use PHPStan\Type\IntegerRangeType;
use PHPStan\Type\MixedType;
use PHPStan\Type\NullType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;

/** The functions that end a pipeline. */
final class Endings
{
    /** reduce(), and scan(), which is no ending but has the same carries. */
    public static function fold(Inputs $inputs): Callee
    {
        [$function, $initial] = [$inputs->callee('function'), $inputs->type('initial')];
        $isScan = $inputs->function === 'scan';
        $run = static function (Items $items, Check $check) use ($function, $initial, $isScan): Type {
            $item = $items->argumentsFor($function)->positional;
            $step = static fn(Type $carry, Check $check): Type
                => $function->callForResult(new Arguments([$carry, ...$item]), $check);
            $folded = Repetition::of($step, $initial, $check);
            $last = $items->hasAny() ? $folded : TypeCombinator::union($folded, $initial);
            return $isScan ? $items->like($items->key, $folded, $items->isList(), $items->hasAny()) : $last;
        };
        return Items::stage($inputs->function, $run, $isScan ? null : $initial);
    }

    public static function toList(): Callee
    {
        return Items::stage('to_list', static fn(Items $items): Type => $items->toList());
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
        [$function, $then] = [$inputs->callee('function'), $inputs->optionalCallee('then')];
        return Items::stage('group_by', static function (Items $items, Check $check) use ($function, $then): Type {
            $key = Keys::of($items->decidedBy($function, $check), 'group_by', $check);
            $groups = Types::arrayWith($key, Types::listOf($items->value, true), hasAny: $items->hasAny());
            return $then === null ? $groups : (new Items($groups))->mapped($then, $check);
        });
    }

    /** Null unless the keys of the functions are known. */
    public static function summary(Inputs $inputs): ?Callee
    {
        $functions = $inputs->calleesIn('functions');
        $run = static function (Items $items, Check $check) use ($functions): Type {
            // Stages see the source's keys, and leave an array with what those become. Other functions get a list.
            $key = TypeCombinator::union($items->key, Keys::of($items->key, 'summary', $check->quiet()));
            $keyed = $items->type->isArray()->yes() ? $items->type : Types::arrayWith($key, $items->value);
            return Types::arrayOf(array_map(static fn(Callee $each): Type => match ($each->isStage) {
                true => $each->callWith($check, $keyed),
                false => $each->callWith($check, $items->toList()),
                null => $each->callWith($check->onlyCertain(), TypeCombinator::union($keyed, $items->toList())),
            }, $functions ?? []));
        };
        return $functions === null ? null : Items::stage('summary', $run, false);
    }

    /** first() and last(). */
    public static function found(Inputs $inputs): Callee
    {
        [$test, $default] = [$inputs->optionalCallee('test'), $inputs->type('default')];
        $run = static function (Items $items, Check $check) use ($test, $default): Type {
            $value = $test === null ? $items->value : $items->passing($test, $check)->positional[0];
            return $test === null && $items->hasAny() ? $value : TypeCombinator::union($value, $default);
        };
        return Items::stage($inputs->function, $run, $default);
    }

    /** any(), all() and counted(). */
    public static function quantifier(Inputs $inputs): Callee
    {
        $test = $inputs->optionalCallee('test');
        $result = $inputs->function === 'counted' ? IntegerRangeType::fromInterval(0, null) : new BooleanType();
        return Items::stage($inputs->function, static function (Items $items, Check $check) use ($test, $result): Type {
            $items->decidedBy($test, $check);
            return $result;
        }, $result);
    }

    public static function each(Inputs $inputs): Callee
    {
        $function = $inputs->callee('function');
        return Items::stage('each', static function (Items $items, Check $check) use ($function): Type {
            $function->finished($function->call($items->argumentsFor($function), $check), $check);
            return new NullType();
        }, new NullType());
    }
}
