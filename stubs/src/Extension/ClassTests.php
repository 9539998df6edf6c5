<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use Closure;
use Curry\CurriedFunction;
use Curry\PHPStan\Model\Check;
use Curry\PHPStan\Model\CurriedType;
use Curry\PHPStan\Model\Declared;
use Curry\PHPStan\Model\DeclaredClosure;
use Curry\PHPStan\Model\TestedClosureType;
use Curry\PHPStan\Model\Types;
use PhpParser\Node;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\Instanceof_;
use PhpParser\Node\Name;
use PHPStan\Analyser\Scope;
use PHPStan\PhpDoc\TypeStringResolver;
use PHPStan\Type\BooleanType;
use PHPStan\Type\ClassStringType;
use PHPStan\Type\Constant\ConstantBooleanType;
use PHPStan\Type\Constant\ConstantStringType;
use PHPStan\Type\ExpressionTypeResolverExtension;
use PHPStan\Type\Generic\GenericClassStringType;
use PHPStan\Type\Generic\TemplateType;
use PHPStan\Type\NeverType;
use PHPStan\Type\ObjectType;
use PHPStan\Type\StringType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;
use PHPStan\Type\UnionType;

/** Corrects tests of a value's class. To PHPStan, no value is both a Closure and a CurriedFunction. */
final class ClassTests implements ExpressionTypeResolverExtension
{
    private const TESTS = ['is_a', 'is_callable', 'is_subclass_of', 'method_exists'];

    public function __construct(
        private readonly Calls $calls,
        private readonly Assertions $assertions,
        private readonly TypeStringResolver $resolver,
    ) {
    }

    public function getType(Expr $expr, Scope $scope): ?Type
    {
        $test = TestedClasses::testOf($expr);
        return match (true) {
            $test !== null => $this->ofCurriedClass($test, $scope),
            $expr instanceof Instanceof_ => self::ofTest($expr, $scope),
            $expr->hasAttribute(NamedClasses::MAY_NAME_CURRIED) => $this->ofClassName($expr, $scope),
            default => $this->ofTested($expr, $scope),
        } ?? $this->ofTestByName($expr, $scope);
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

    /** @param list<string> $asserted */
    private static function isTestedByName(Expr $value, array $asserted): bool
    {
        return Marks::of($value, NamedClasses::IS_TESTED) || in_array(CurriedFunction::class, $asserted, true);
    }

    private function ofTestByName(Expr $test, Scope $scope): ?Type
    {
        $isKnown = $test instanceof Instanceof_ || in_array(Syntax::functionNameOf($test), self::TESTS, true);
        return $isKnown && $this->mayFindCurried($test, $scope) && !$scope->hasExpressionType($test)->yes()
            ? new BooleanType()
            : null;
    }

    /** PHPStan would give just 'Closure'. */
    private function ofClassName(Expr $name, Scope $scope): ?Type
    {
        $type = TypeCombinator::union(...array_map($scope->getType(...), NamedClasses::valuesOf($name)));
        $classes = TestedClosureType::of($type, DeclaredClosure::mayBe(...), $this->calls->check($scope));
        return match (true) {
            $classes === $type, $scope->hasExpressionType($name)->yes(), !Compatibility::holds() => null,
            Syntax::functionNameOf($name) === 'get_debug_type', !$type->isObject()->yes() => new StringType(),
            $this->mayFindCurried($name, $scope) => new ClassStringType(),
            default => new GenericClassStringType($classes),
        };
    }

    private static function ofTest(Instanceof_ $test, Scope $scope): ?Type
    {
        $members = static fn(): array => Types::membersOf($scope->getType($test->expr));
        return match (true) {
            TestedValues::isClosure($test->class)
                => array_filter($members(), Declared::is(...)) === [] ? null : new BooleanType(),
            TestedClasses::testOf($test->class) !== null
                => $scope->getType($test->expr) instanceof CurriedType ? new ConstantBooleanType(true) : null,
            default => null,
        };
    }

    /**
     * An object in the place of the class narrows the value to that object's type where the test passes, and not at all
     * where it fails. So it stands only where PHPStan would otherwise find that nothing can pass, or nothing can fail.
     */
    private function ofCurriedClass(Instanceof_ $test, Scope $scope): Type
    {
        $name = $test->class instanceof Name ? $test->class->toString() : CurriedFunction::class;
        [$class, $value] = [new ObjectType($name), $scope->getType($test->expr)];
        $closure = TypeCombinator::intersect($value, new ObjectType(Closure::class));
        return match (true) {
            $class->getClassReflection()?->getName() !== CurriedFunction::class, !Compatibility::holds() => null,
            // Beside a test for Closure, the class itself would leave nothing.
            $value instanceof CurriedType => $value,
            // This is one type for several signatures too. One for each would be crossed with every other.
            $class->isSuperTypeOf($value)->no() && !$closure instanceof NeverType
                => DeclaredClosure::asCurried($closure, $this->calls->check($scope)),
            default => null,
        } ?? new ConstantStringType($name, true);
    }

    private function ofTested(Expr $value, Scope $scope): ?Type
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
        return TestedClosureType::of($type, $mayBeOurs, $check);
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
