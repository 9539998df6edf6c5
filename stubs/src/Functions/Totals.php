<?php

declare(strict_types=1);

namespace Curry\PHPStan\Functions;

use Curry\PHPStan\Reflection\Callee;
use Curry\PHPStan\Rules\Check;
use Curry\PHPStan\Type\Types;
use PHPStan\Type\FloatType;
use PHPStan\Type\IntegerType;
use PHPStan\Type\MixedType;
use PHPStan\Type\NeverType;
use PHPStan\Type\NullType;
use PHPStan\Type\ObjectType;
use PHPStan\Type\StringType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;

/** The endings that skip null and ''. */
final class Totals
{
    /** sum() and average(). As in PHPStan's own arithmetic, integers are taken not to overflow. */
    public static function added(Inputs $inputs): Callee
    {
        [$name, $of] = [$inputs->function, $inputs->optionalCallee('of')];
        $ofNone = $name === 'sum' ? Types::ofKey(0) : new NullType();
        return Items::stage($name, static function (Items $items, Check $check) use ($name, $of, $ofNone): Type {
            [$values, $hasAny] = self::withoutBlanks($items, $of, $check);
            $numbers = [new IntegerType(), new FloatType(), new ObjectType('BcMath\Number')];
            $addable = TypeCombinator::union(new StringType(), ...$numbers);
            $check->onlyCertain()->demand($addable, $values, "A value of $name() must be a number");
            if ($values instanceof MixedType || $values instanceof NeverType) {
                return $values instanceof MixedType ? new MixedType() : $ofNone;
            }
            $kinds = array_filter($numbers, static fn(Type $kind): bool => !$kind->isSuperTypeOf($values)->no());
            $mayBeEither = !$values->isString()->no() || ($name === 'average' && !$values->isInteger()->no());
            $total = Types::anyOf(...$kinds, ...$mayBeEither ? [new IntegerType(), new FloatType()] : []);
            return $hasAny || $total->isSuperTypeOf($ofNone)->yes() ? $total : TypeCombinator::union($total, $ofNone);
        }, $ofNone);
    }

    /** minimum() and maximum(), and their forms that give the item. */
    public static function extreme(Inputs $inputs): Callee
    {
        [$of, $by] = [$inputs->optionalCallee('of'), $inputs->optionalCallee('by')];
        return Items::stage($inputs->function, static function (Items $items, Check $check) use ($of, $by): Type {
            [$values, $hasAny] = self::withoutBlanks($items, $by ?? $of, $check);
            $best = $by === null ? $values : $items->value;
            return $hasAny ? $best : TypeCombinator::union($best, new NullType());
        }, new NullType());
    }

    /** @return array{Type, bool} the values that count, and whether there is sure to be one */
    private static function withoutBlanks(Items $items, ?Callee $of, Check $check): array
    {
        [$values, $blank] = [$items->decidedBy($of, $check), TypeCombinator::addNull(Types::ofKey(''))];
        $hasNoBlank = $blank->isSuperTypeOf($values)->no();
        return $hasNoBlank ? [$values, $items->hasAny()] : [TypeCombinator::remove($values, $blank), false];
    }
}
