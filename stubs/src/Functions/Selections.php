<?php

declare(strict_types=1);

namespace Curry\PHPStan\Functions;

use Curry\PHPStan\Reflection\Arguments;
use Curry\PHPStan\Reflection\Callee;
use Curry\PHPStan\Rules\Check;
use PHPStan\Type\FloatType;
use PHPStan\Type\IntegerRangeType;
use PHPStan\Type\Type;

/** The stages that leave out or reorder items, and keep the key of each. */
final class Selections
{
    public static function filter(Inputs $inputs): Callee
    {
        $test = $inputs->optionalCallee('test');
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
            $items->decidedBy($test, $check);
            return $items->like($items->key, $items->value);
        });
    }

    /** unique() and sorted(), which keep at least one item unless a limit may be 0. */
    public static function compared(Inputs $inputs): Callee
    {
        $inputs->checkAtLeast(0, 'limit');
        [$by, $compare] = [$inputs->type('by'), $inputs->optionalCallee('compare')];
        // An array that is one callable holds a string.
        $functions = $by->isArray()->yes() && $by->getIterableValueType()->isObject()->yes()
            ? $inputs->calleesIn('by') ?? [$inputs->calleeOf($by->getIterableValueType())]
            : [$inputs->optionalCallee('by')];
        $keepsAny = IntegerRangeType::fromInterval(null, 0)->isSuperTypeOf($inputs->type('limit'))->no();
        $run = static function (Items $items, Check $check) use ($functions, $compare, $keepsAny): Type {
            foreach ($functions as $function) {
                $rank = $items->decidedBy($function, $check);
                $order = $compare?->decide(new Arguments([$rank, $rank]), $check) ?? new FloatType();
                $check->onlyCertain()->demand(new FloatType(), $order, '$compare of sorted() must return int|float');
            }
            return $items->like($items->key, $items->value, hasAny: $keepsAny && $items->hasAny());
        };
        return Items::stage($inputs->function, $run);
    }
}
