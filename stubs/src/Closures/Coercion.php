<?php

declare(strict_types=1);

namespace Curry\PHPStan\Closures;

use Curry\PHPStan\Type\Types;
use PHPStan\Type\ObjectType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;
use Stringable;

/** A declared type converts some values, as `?float` does an integer, where PHPStan would take them to be ruled out. */
final class Coercion
{
    public static function applies(Type $declared, Type $given): bool
    {
        return self::split($declared, $given)[0] !== [];
    }

    /** @return array{list<Type>, list<Type>} the members of the given type that may be converted, and the others */
    public static function split(Type $declared, Type $given): array
    {
        $isScalar = static fn(Type $member): bool => $member->isScalar()->yes();
        $scalars = TypeCombinator::union(...array_filter(Types::membersOf($declared), $isScalar));
        [$converted, $others] = [[], []];
        foreach (Types::membersOf($given) as $member) {
            $isConvertible = $isScalar($member)
                ? $isScalar($scalars)
                : !$scalars->isString()->no() && (new ObjectType(Stringable::class))->isSuperTypeOf($member)->yes();
            if ($isConvertible && !$declared->isSuperTypeOf($member)->yes()) {
                $converted[] = $member;
            } else {
                $others[] = $member;
            }
        }
        return [$converted, $others];
    }
}
