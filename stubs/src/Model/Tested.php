<?php

declare(strict_types=1);

namespace Curry\PHPStan\Model;

use PHPStan\Type\BenevolentUnionType;
use PHPStan\Type\Generic\TemplateType;
use PHPStan\Type\NeverType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;
use PHPStan\Type\TypeTraverser;
use PHPStan\Type\UnionType;

/**
 * The type of a value that is tested for CurriedFunction. Beside each declared Closure, it has the curried function
 * that may pass. In any other use, it acts as what was declared.
 */
final class Tested
{
    /** @phpstan-assert-if-true TestedUnionType|TestedBenevolentType $type */
    public static function is(Type $type): bool
    {
        return $type instanceof TestedUnionType || $type instanceof TestedBenevolentType;
    }

    /** @param callable(Type): bool $mayBeOurs asked of each member */
    public static function of(Type $type, callable $mayBeOurs, Check $check): Type
    {
        [$members, $added] = [$type instanceof TemplateType ? [$type] : Types::membersOf($type), []];
        foreach ($members as $member) {
            foreach (array_filter(Types::membersOf($member), $mayBeOurs) as $closure) {
                $curried = DeclaredClosure::asCurried($closure, $check);
                // The order matters: a class that meets the template first leaves nothing.
                $added[] = $member instanceof TemplateType
                    ? TypeCombinator::intersect($curried, TypeCombinator::intersect($member, $closure))
                    : $curried;
            }
        }
        return match (true) {
            $added === [] => $type,
            $type instanceof BenevolentUnionType => new TestedBenevolentType($type, [...$members, ...$added]),
            default => new TestedUnionType($type, [...$members, ...$added]),
        };
    }

    /** An array or an `iterable` whose items are tested. */
    public static function inItems(Type $items, Check $check): Type
    {
        $ofMember = static fn(Type $member): Type => self::inItems($member, $check);
        $ofPart = static fn(Type $part): Type => self::of($ofMember($part), DeclaredClosure::mayBe(...), $check);
        return match (true) {
            $items instanceof UnionType => $items->traverse($ofMember),
            default => self::hasItems($items) ? $items->traverse($ofPart) : $items,
        };
    }

    /** An object is left out, as its class may refuse any other type of items than the declared one. */
    public static function hasItems(Type $type): bool
    {
        return !$type instanceof NeverType && !$type->isObject()->yes() && $type->isIterable()->yes();
    }

    /** With what was declared in the place of each tested value. */
    public static function without(Type $type): Type
    {
        $asDeclared = static fn(Type $part, callable $traverse): Type
            => self::is($part) ? $part->declared : $traverse($part);
        return Types::contains($type, self::is(...)) ? TypeTraverser::map($type, $asDeclared) : $type;
    }
}
