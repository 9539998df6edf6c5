<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use Closure;
use Curry\CurriedFunction;
use Curry\PHPStan\Model\Types;
use PhpParser\Node\Expr;
use PHPStan\Analyser\Scope;
use PHPStan\Type\Type;

/** Finds the values that a call tests for a class which only its `@phpstan-assert` tags name. */
final class Assertions
{
    public function __construct(private readonly HelperCalls $helperCalls)
    {
    }

    /** @return list<string> which of Closure and CurriedFunction the call that is given the value asserts */
    public function classesOf(Expr $value, Scope $scope): array
    {
        $call = Marks::of($value, NamedClasses::ARGUMENT_OF);
        $called = $call instanceof Expr\CallLike ? $this->helperCalls->reflect($call, $scope) : null;
        $classes = [];
        foreach ($called?->getAsserts()->getAll() ?? [] as $tag) {
            foreach ([Closure::class, CurriedFunction::class] as $class) {
                $isClass = static fn(Type $part): bool => $part->getObjectClassNames() === [$class];
                if (Types::contains($tag->getType(), $isClass)) {
                    $classes[] = $class;
                }
            }
        }
        return $classes;
    }
}
