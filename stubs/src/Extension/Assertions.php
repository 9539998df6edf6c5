<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use PhpParser\Node\Expr;
use PHPStan\Analyser\Scope;
use PHPStan\PhpDoc\Tag\AssertTag;
use PHPStan\Reflection\ExtendedMethodReflection;
use PHPStan\Reflection\FunctionReflection;
use PHPStan\Type\ConditionalTypeForParameter;
use PHPStan\Type\Type;

/** Finds the types that calls test for, which only their `@phpstan-assert` or `@return` tags name. */
final class Assertions
{
    private bool $isSearching = false;

    public function __construct(private readonly HelperCalls $helperCalls)
    {
    }

    /**
     * @param array<Expr\CallLike> $calls
     * @return list<Type>
     */
    public function madeBy(array $calls, Scope $scope): array
    {
        // The object of a call may be another call with the same value in it.
        if ($calls === [] || $this->isSearching) {
            return [];
        }
        $this->isSearching = true;
        try {
            // The types that are found meanwhile lack their own tests, so they must not stay in the real scope.
            $aside = $scope->filterByTruthyValue(new Expr\Array_([]));
            $called = array_map(fn(Expr\CallLike $call) => $this->helperCalls->reflect($call, $aside), $calls);
            return array_merge(...array_map(self::assertedBy(...), array_filter($called)));
        } finally {
            $this->isSearching = false;
        }
    }

    /** @return list<Type> */
    private static function assertedBy(FunctionReflection|ExtendedMethodReflection $called): array
    {
        $tested = array_map(static fn(AssertTag $tag): Type => $tag->getType(), $called->getAsserts()->getAll());
        foreach ($called->getVariants() as $variant) {
            $result = $variant->getReturnType();
            if ($result instanceof ConditionalTypeForParameter && $result->getIf()->isBoolean()->yes()) {
                $tested[] = $result->getTarget();
            }
        }
        return array_values($tested);
    }
}
