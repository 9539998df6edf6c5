<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use Closure;
use Curry\CurriedFunction;
use Curry\PHPStan\Model\Types;
use PhpParser\Node\Expr;
use PHPStan\Analyser\Scope;
use PHPStan\PhpDoc\Tag\AssertTag;
use PHPStan\Reflection\ExtendedMethodReflection;
use PHPStan\Reflection\FunctionReflection;
use PHPStan\Type\ConditionalTypeForParameter;
use PHPStan\Type\Type;
use PHPStan\Type\VerbosityLevel;

/** Finds the calls that test for a class which only their `@phpstan-assert` or `@return` tags name. */
final class Assertions
{
    private bool $isSearching = false;

    public function __construct(private readonly HelperCalls $helperCalls)
    {
    }

    /**
     * @param array<CallGroup> $groups
     * @return list<string> which of Closure and CurriedFunction they test for
     */
    public function classesOf(array $groups, Scope $scope): array
    {
        // The object of a call may be another call with the same value in it.
        if ($groups === [] || $this->isSearching) {
            return [];
        }
        $this->isSearching = true;
        try {
            // The types that are found meanwhile lack their own tests, so they must not stay in the real scope.
            $aside = $scope->filterByTruthyValue(new Expr\Array_([]));
            return array_merge(...array_map(fn(CallGroup $group): array => $this->ofGroup($group, $aside), $groups));
        } finally {
            $this->isSearching = false;
        }
    }

    /** @return list<string> remembered, because a file of routes may give one closure to hundreds of calls */
    private function ofGroup(CallGroup $group, Scope $scope): array
    {
        $start = $group->start === null ? '' : $scope->getType($group->start)->describe(VerbosityLevel::typeOnly());
        $reflect = fn(Expr\CallLike $call): ?object => $this->helperCalls->reflect($call, $scope);
        return $group->asserted["{$scope->getClassReflection()?->getName()} $start"] ??= array_values(array_unique(
            array_merge(...array_map(self::assertedBy(...), array_filter(array_map($reflect, $group->calls)))),
        ));
    }

    /** @return list<string> */
    private static function assertedBy(FunctionReflection|ExtendedMethodReflection $called): array
    {
        $tested = array_map(static fn(AssertTag $tag): Type => $tag->getType(), $called->getAsserts()->getAll());
        foreach ($called->getVariants() as $variant) {
            $result = $variant->getReturnType();
            $tested = $result instanceof ConditionalTypeForParameter ? [...$tested, $result->getTarget()] : $tested;
        }
        $classes = [];
        foreach ($tested as $type) {
            foreach ([Closure::class, CurriedFunction::class] as $class) {
                if (Types::contains($type, static fn(Type $part): bool => Types::isClass($part, $class))) {
                    $classes[] = $class;
                }
            }
        }
        return $classes;
    }
}
