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
use PHPStan\Type\Generic\TemplateType;
use PHPStan\Type\NeverType;
use PHPStan\Type\ObjectType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;

/** Corrects tests of a value's class. To PHPStan, no value is both a Closure and a CurriedFunction. */
final class ClassTests implements ExpressionTypeResolverExtension
{
    private const MARKS = [TestedValues::FOR_CLOSURE, TestedClasses::IS_TESTED, NamedClasses::IS_TESTED];

    public function __construct(private readonly Calls $calls, private readonly TypeStringResolver $resolver)
    {
    }

    public function getType(Expr $expr, Scope $scope): ?Type
    {
        $test = TestedClasses::testOf($expr);
        return match (true) {
            $test !== null => $this->ofCurriedClass($test, $scope),
            $expr instanceof Instanceof_ => self::ofTest($expr, $scope),
            array_filter(self::MARKS, $expr->getAttribute(...)) !== [] => $this->ofTested($expr, $scope),
            default => null,
        } ?? self::ofTestByName($expr, $scope);
    }

    private static function ofTestByName(Expr $test, Scope $scope): ?Type
    {
        $function = Syntax::functionNameOf($test);
        $isKnown = in_array($function, ['get_class', 'is_a', 'method_exists'], true)
            || $test instanceof Expr\Instanceof_ || $test instanceof Expr\ClassConstFetch;
        return match (true) {
            !$isKnown || !NamedClasses::mayFindCurried($test, $scope), $scope->hasExpressionType($test)->yes() => null,
            $function === 'get_class', $test instanceof Expr\ClassConstFetch => new ClassStringType(),
            default => new BooleanType(),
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

    private function ofTested(Expr $value, Scope $scope): Type
    {
        $unmarked = clone $value;
        $unmarked->setAttributes(array_diff_key($value->getAttributes(), array_flip(self::MARKS)));
        [$type, $check] = [$scope->getType($unmarked), $this->calls->check($scope)];
        if (!Compatibility::holds()) {
            return $type;
        }
        $type = $value->hasAttribute(TestedValues::FOR_CLOSURE) ? self::withClosures($type, $check) : $type;
        // Beside a curried function, a Closure would be dropped by `instanceof`, as something can pass anyway.
        $isBesideCurried = $value->hasAttribute(TestedClasses::IS_TESTED) && Calls::mayBeCurried($type);
        $mayBeOurs = fn(Type $member): bool => $value->hasAttribute(NamedClasses::IS_TESTED)
            ? DeclaredClosure::mayBe($member)
            : $isBesideCurried && DeclaredClosure::is($member, $this->resolver);
        return TestedClosureType::of($type, $mayBeOurs, $check);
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
