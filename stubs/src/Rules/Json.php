<?php

declare(strict_types=1);

namespace Curry\PHPStan\Rules;

use Curry\LazyIterable;
use Curry\PHPStan\Type\Types;
use PHPStan\Type\BenevolentUnionType;
use PHPStan\Type\Type;

/** What json_encode() is given. */
final class Json
{
    public static function check(Type $value, Check $check): void
    {
        if (self::holdsLazyResult($value, $check)) {
            $check->report('curry.lazyJson', 'A lazy result is {} to json_encode(). Pass it through to_list() first.');
        }
    }

    private static function holdsLazyResult(Type $type, Check $check): bool
    {
        $members = Types::membersOf($type);
        $holders = array_filter($members, static function (Type $member) use ($check): bool {
            $isHolder = static fn(Type $value): bool => self::holdsLazyResult($value, $check);
            $values = $member->isConstantArray()->yes()
                ? $member->getConstantArrays()[0]->getValueTypes()
                : [$member->getIterableValueType()];
            return Types::isClass($member, LazyIterable::class)
                || ($member->isArray()->yes() && array_filter($values, $isHolder) !== []);
        });
        return $holders === $members
            || ($holders !== [] && !$type instanceof BenevolentUnionType && $check->reportsMaybes());
    }
}
