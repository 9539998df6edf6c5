<?php

declare(strict_types=1);

namespace Curry\PHPStan\Model;

use PHPStan\Type\Generic\TemplateType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;
use PHPStan\Type\UnionType;

/** A value in a test for CurriedFunction. Beside each declared Closure, it has the curried function that may pass. */
final class TestedClosureType extends UnionType
{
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
        return $added === [] ? $type : new self([...$members, ...$added]);
    }

    /** An iterable whose items are tested. */
    public static function inItems(Type $items, Check $check): Type
    {
        return $items->traverse(static fn(Type $part): Type => $part->isIterable()->yes()
            ? self::inItems($part, $check)
            : self::of($part, DeclaredClosure::mayBe(...), $check));
    }

    /** PHPStan would rebuild the union, and each Closure would swallow its curried function. */
    public function traverse(callable $cb): Type
    {
        $isChanged = static fn(Type $member): bool => !$member->equals($cb($member));
        return array_filter($this->getTypes(), $isChanged) === [] ? $this : parent::traverse($cb);
    }
}
