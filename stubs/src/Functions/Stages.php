<?php

declare(strict_types=1);

namespace Curry\PHPStan\Functions;

use Closure;
use Curry\LazyIterable;
use Curry\PHPStan\Model\Arguments;
use Curry\PHPStan\Model\Callee;
use Curry\PHPStan\Model\Check;
use Curry\PHPStan\Model\Signature;
use Curry\PHPStan\Model\Types;
use PHPStan\Type\Accessory\AccessoryArrayListType;
use PHPStan\Type\Accessory\NonEmptyArrayType;
use PHPStan\Type\ArrayType;
use PHPStan\Type\Generic\GenericObjectType;
use PHPStan\Type\IntegerRangeType;
use PHPStan\Type\IterableType;
use PHPStan\Type\MixedType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;
use PHPStan\Type\VerbosityLevel;

/** The stages over iterables. */
final class Stages
{
    /** A longer array is mapped as a whole. */
    private const MOST_ENTRIES = 32;

    public static function map(Inputs $inputs): Callee
    {
        $function = $inputs->callee('function');
        $run = static fn(Type $items, Check $check): Type => self::mapped($function, $items, $check);
        return self::stage($inputs, $run);
    }

    public static function mapped(Callee $function, Type $items, Check $check): Type
    {
        $entries = Types::entriesOf($items);
        if ($entries !== null && count($entries) <= self::MOST_ENTRIES) {
            $results = array_map(static fn(Type $each): Type => $function->callWith($check, $each), $entries);
            return Types::arrayOf($results);
        }
        $kept = [
            ...$items->isList()->yes() ? [new AccessoryArrayListType()] : [],
            ...$items->isIterableAtLeastOnce()->yes() ? [new NonEmptyArrayType()] : [],
        ];
        $value = $function->callWith($check, $items->getIterableValueType());
        return self::like($items, $items->getIterableKeyType(), $value, ...$kept);
    }

    public static function filter(Inputs $inputs): Callee
    {
        $test = $inputs->has('test') ? $inputs->callee('test') : null;
        return self::stage($inputs, static function (Type $items, Check $check) use ($test): Type {
            $value = $items->getIterableValueType();
            if ($test !== null) {
                Branching::checkTest($test, new Arguments([$value]), $check);
            }
            // The test may rule out any member of a union.
            $kept = $test === null ? TypeCombinator::removeFalsey($value) : Types::anyOf($value);
            return self::like($items, $items->getIterableKeyType(), $kept);
        });
    }

    public static function flatMap(Inputs $inputs): Callee
    {
        $function = $inputs->callee('function');
        return self::stage($inputs, static function (Type $items, Check $check) use ($function): Type {
            $inner = $function->callWith($check, $items->getIterableValueType());
            if ($inner->isIterable()->no()) {
                $given = $inner->describe(VerbosityLevel::typeOnly());
                $check->report('curry.argumentType', "The function of flat_map() must return an iterable, not $given.");
            }
            $value = Types::asResult($inner->getIterableValueType());
            return self::like($items, IntegerRangeType::fromInterval(0, null), $value, new AccessoryArrayListType());
        });
    }

    public static function take(Inputs $inputs): Callee
    {
        return self::stage($inputs, static function (Type $items): Type {
            $kept = $items->isList()->yes() ? [new AccessoryArrayListType()] : [];
            return self::like($items, $items->getIterableKeyType(), $items->getIterableValueType(), ...$kept);
        });
    }

    public static function reduce(Inputs $inputs): Callee
    {
        [$function, $initial] = [$inputs->callee('function'), $inputs->type('initial')];
        $run = static function (Type $items, Check $check) use ($function, $initial): Type {
            $value = Types::asResult($items->getIterableValueType());
            $function->callWith($check, $initial, $value);
            $folded = $function->callWith($check->quiet(), new MixedType(), $value);
            return $items->isIterableAtLeastOnce()->yes() ? $folded : TypeCombinator::union($folded, $initial);
        };
        return Callee::ofOneValue('reduce()', self::signature(), $run);
    }

    /** @param Closure(Type, Check): Type $run is never given an empty array */
    private static function stage(Inputs $inputs, Closure $run): Callee
    {
        $runUnlessEmpty = static fn(Type $items, Check $check): Type
            => $items->isArray()->yes() && $items->isIterableAtLeastOnce()->no() ? $items : $run($items, $check);
        return Callee::ofOneValue("{$inputs->function}()", self::signature(), $runUnlessEmpty);
    }

    private static function signature(): Signature
    {
        return Signature::ofOne('items', new IterableType(new MixedType(), new MixedType()));
    }

    /** An array for an array, and a LazyIterable for a Traversable. */
    private static function like(Type $items, Type $key, Type $value, Type ...$arrayTraits): Type
    {
        [$key, $value] = [Types::asResult($key), Types::asResult($value)];
        $array = TypeCombinator::intersect(new ArrayType($key, $value), ...$arrayTraits);
        $lazy = new GenericObjectType(LazyIterable::class, [$key, $value]);
        return match (true) {
            $items->isArray()->yes() => $array,
            $items->isArray()->no() => $lazy,
            default => Types::anyOf($array, $lazy),
        };
    }
}
