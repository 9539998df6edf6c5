<?php

declare(strict_types=1);

namespace Curry\PHPStan\Model;

use PHPStan\Type\Generic\TemplateType;
use PHPStan\Type\Type;
use PHPStan\Type\UnionType;

/** A value in a test for CurriedFunction. Beside each declared Closure, it has the curried function that may pass. */
final class TestedClosureType extends UnionType
{
    /** @param callable(Type): bool $mayBeOurs asked of each member */
    public static function of(Type $type, callable $mayBeOurs, Check $check): Type
    {
        $members = Types::membersOf($type);
        $asCurried = static fn(Type $closure): Type => DeclaredClosure::asCurried($closure, $check);
        $added = array_map($asCurried, array_filter($members, $mayBeOurs));
        return $added === [] || $type instanceof TemplateType ? $type : new self([...$members, ...$added]);
    }

    /** PHPStan would rebuild the union, and each Closure would swallow its curried function. */
    public function traverse(callable $cb): Type
    {
        $isChanged = static fn(Type $member): bool => !$member->equals($cb($member));
        return array_filter($this->getTypes(), $isChanged) === [] ? $this : parent::traverse($cb);
    }
}
