<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use Curry\PHPStan\Model\Types;
use PhpParser\Node\Expr;
use PHPStan\Analyser\Scope;
use PHPStan\PhpDoc\Tag\AssertTag;
use PHPStan\Type\Type;

/** Finds the values that a call tests for a class which only its `@phpstan-assert` tags name. */
final class Assertions
{
    public function __construct(private readonly HelperCalls $helperCalls)
    {
    }

    public function test(Expr $value, string $class, Scope $scope): bool
    {
        $call = Marks::of($value, NamedClasses::ARGUMENT_OF);
        $called = $call instanceof Expr\CallLike ? $this->helperCalls->reflect($call, $scope) : null;
        $isClass = static fn(Type $part): bool => $part->getObjectClassNames() === [$class];
        $namesClass = static fn(AssertTag $tag): bool => Types::contains($tag->getType(), $isClass);
        return array_filter($called?->getAsserts()->getAll() ?? [], $namesClass) !== [];
    }
}
