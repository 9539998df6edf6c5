<?php

declare(strict_types=1);

namespace Curry\PHPStan\Model;

use Curry\CurriedFunction;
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

    /** @param callable(Type): bool $mayBeOurs asked of each member, while any Closure among its items may be ours */
    public static function of(Type $type, callable $mayBeOurs, Check $check): Type
    {
        $type = self::inItems($type, $check);
        [$members, $added] = [$type instanceof TemplateType ? [$type] : Types::membersOf($type), []];
        foreach ($members as $member) {
            // A shape would merge the union in its entries, so it gets a second shape beside it.
            $shape = $member->isConstantArray()->yes() ? self::asCurriedIn($member, $check) : $member;
            $added = $shape->equals($member) ? $added : [...$added, $shape];
            foreach (array_filter(Types::membersOf($member), $mayBeOurs) as $closure) {
                $curried = DeclaredClosure::asCurried($closure, $check);
                // The order matters: a class that meets the template first leaves nothing.
                $added[] = $member instanceof TemplateType
                    ? TypeCombinator::intersect($curried, TypeCombinator::intersect($member, $closure))
                    : $curried;
            }
        }
        return $added === [] ? $type : self::unionOf($type, [...$members, ...$added]);
    }

    /**
     * What is left where the test has failed. It differs from what was declared, so that PHPStan can tell at a second
     * test that it is in the same case again.
     */
    public static function failed(Type $left): Type
    {
        $members = $left instanceof TemplateType ? [$left] : Types::membersOf($left);
        // A union needs two members.
        return self::unionOf($left, [...$members, $members[0]], hasFailed: true);
    }

    public static function hasFailed(Type $type): bool
    {
        return self::is($type) && $type->hasFailed;
    }

    /** An array or an `iterable` whose items are tested. */
    private static function inItems(Type $items, Check $check): Type
    {
        $ofMember = static fn(Type $member): Type => self::inItems($member, $check);
        $ofPart = static fn(Type $part): Type => self::of($part, DeclaredClosure::mayBe(...), $check);
        return match (true) {
            $items instanceof UnionType => $items->traverse($ofMember),
            $items->isConstantArray()->yes() => $items,
            default => self::hasItems($items) ? $items->traverse($ofPart) : $items,
        };
    }

    /** An object is left out, as its class may refuse any other type of items than the declared one. */
    public static function hasItems(Type $type): bool
    {
        return !$type instanceof NeverType && !$type->isObject()->yes() && $type->isIterable()->yes();
    }

    /** With what was declared in the place of each tested value. A class name stays, as it may be compared later. */
    public static function without(Type $type): Type
    {
        $asDeclared = static fn(Type $part, callable $traverse): Type
            => self::is($part) && !$part->isString()->yes() ? $part->declared : $traverse($part);
        // The list of classes costs far less than a walk, which rebuilds each union with a closure in it.
        $mayHaveOne = in_array(CurriedFunction::class, $type->getReferencedClasses(), true);
        return $mayHaveOne && Types::contains($type, self::is(...)) ? TypeTraverser::map($type, $asDeclared) : $type;
    }

    private static function asCurriedIn(Type $shape, Check $check): Type
    {
        return TypeTraverser::map($shape, static fn(Type $part, callable $traverse): Type => match (true) {
            $part instanceof TemplateType => $part,
            $part instanceof UnionType, self::hasItems($part) => $traverse($part),
            default => DeclaredClosure::mayBe($part) ? DeclaredClosure::asCurried($part, $check) : $part,
        });
    }

    /** @param list<Type> $members */
    private static function unionOf(Type $declared, array $members, bool $hasFailed = false): Type
    {
        return $declared instanceof BenevolentUnionType
            ? new TestedBenevolentType($declared, $members, $hasFailed)
            : new TestedUnionType($declared, $members, $hasFailed);
    }
}
