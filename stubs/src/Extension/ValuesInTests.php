<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use Closure;
use Curry\CurriedFunction;
use Curry\PHPStan\Model\Check;
use Curry\PHPStan\Model\Declared;
use Curry\PHPStan\Model\DeclaredClosure;
use Curry\PHPStan\Model\TestedClosureType;
use Curry\PHPStan\Model\Types;
use PhpParser\Node;
use PhpParser\Node\Expr;
use PHPStan\Analyser\Scope;
use PHPStan\PhpDoc\TypeStringResolver;
use PHPStan\Type\Generic\TemplateType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;
use PHPStan\Type\UnionType;

/** Gives a value, while its class is tested, a type that lets it pass for both Closure and CurriedFunction. */
final class ValuesInTests
{
    public function __construct(
        private readonly Calls $calls,
        private readonly Assertions $assertions,
        private readonly TypeStringResolver $resolver,
    ) {
    }

    /**
     * Whether a Closure that it tests may be ours. The mark alone does not tell PHPStan so if another use of the value
     * has just been asked for its type.
     */
    public function mayFindCurried(Node $test, Scope $scope): bool
    {
        $mayBeOurs = fn(Expr $value): bool => self::isTestedByName($value, $this->assertions->classesOf($value, $scope))
            && array_filter(Types::membersOf($scope->getType($value)), DeclaredClosure::mayBe(...)) !== [];
        return array_filter(NamedClasses::valuesOf($test), $mayBeOurs) !== [];
    }

    public function typeOf(Expr $value, Scope $scope): ?Type
    {
        $asserted = $this->assertions->classesOf($value, $scope);
        $isForClosure = Marks::of($value, TestedValues::FOR_CLOSURE) || in_array(Closure::class, $asserted, true);
        [$isByName, $isInTest] = [self::isTestedByName($value, $asserted), Marks::of($value, TestedClasses::IS_TESTED)];
        if (!($isForClosure || $isByName || $isInTest) || !Compatibility::holds()) {
            return null;
        }
        [$type, $check] = [$scope->getType(Marks::without($value)), $this->calls->check($scope)];
        $type = $isForClosure ? self::withClosures($type, $check) : $type;
        // Beside a curried function, a Closure would be dropped by `instanceof`, as something can pass anyway.
        $isBesideCurried = $isInTest && Calls::mayBeCurried($type);
        // A template of a union would lose its bound when it meets the object that stands for the class.
        $mayBeOurs = fn(Type $member): bool => $isByName || ($isInTest && self::hasTemplateOfUnion($type))
            ? DeclaredClosure::mayBe($member)
            : $isBesideCurried && DeclaredClosure::is($member, $this->resolver);
        if ($isByName && TypeCombinator::removeNull($type)->isIterable()->yes()) {
            $isFiltered = self::isFiltered($value) && $type->isArray()->yes();
            return TestedClosureType::inItems($isFiltered ? self::plainArray($type) : $type, $check);
        }
        return TestedClosureType::of($type, $mayBeOurs, $check);
    }

    /** @param list<string> $asserted */
    private static function isTestedByName(Expr $value, array $asserted): bool
    {
        return Marks::of($value, NamedClasses::IS_TESTED) || in_array(CurriedFunction::class, $asserted, true);
    }

    private static function isFiltered(Expr $array): bool
    {
        $test = Marks::of($array, NamedClasses::ARGUMENT_OF);
        return $test instanceof Expr\CallLike && $test->isFirstClassCallable();
    }

    /** A list would rebuild the union of its items, and what `array_filter()` gives is no list anyway. */
    private static function plainArray(Type $array): Type
    {
        return TypeCombinator::union(...$array->getArrays());
    }

    private static function hasTemplateOfUnion(Type $type): bool
    {
        $isOne = static fn(Type $member): bool => $member instanceof TemplateType && $member instanceof UnionType;
        return array_filter([$type, ...Types::membersOf($type)], $isOne) !== [];
    }

    /** Lets a declared CurriedFunction pass a test for Closure. */
    private static function withClosures(Type $type, Check $check): Type
    {
        $isDeclared = static fn(Type $member): bool => Declared::is($member) && !$member instanceof TemplateType;
        $declared = array_filter(Types::membersOf($type), $isDeclared);
        return $declared === [] ? $type : TypeCombinator::union(
            Declared::asClosures(TypeCombinator::union(...$declared), $check),
            ...array_diff_key(Types::membersOf($type), $declared),
        );
    }
}
