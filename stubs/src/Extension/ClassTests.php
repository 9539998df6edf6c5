<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use Closure;
use Curry\CurriedFunction;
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
use PHPStan\Type\Constant\ConstantBooleanType;
use PHPStan\Type\Constant\ConstantStringType;
use PHPStan\Type\ExpressionTypeResolverExtension;
use PHPStan\Type\Generic\GenericClassStringType;
use PHPStan\Type\NeverType;
use PHPStan\Type\ObjectType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;

/** Corrects tests of a value's class. To PHPStan, no value is both a Closure and a CurriedFunction. */
final class ClassTests implements ExpressionTypeResolverExtension
{
    private const TESTS = ['is_a', 'is_callable', 'is_subclass_of', 'method_exists'];

    public function __construct(
        private readonly Calls $calls,
        private readonly ValuesInTests $values,
        private readonly TypeStringResolver $resolver,
    ) {
    }

    public function getType(Expr $expr, Scope $scope): ?Type
    {
        $test = TestedClasses::testOf($expr);
        return match (true) {
            $test !== null => $this->ofCurriedClass($test, $scope),
            $expr instanceof Instanceof_ => self::ofTest($expr, $scope),
            Marks::of($expr, NamedClasses::MAY_NAME_CURRIED) !== null => $this->ofClassName($expr, $scope),
            $expr instanceof Expr\Array_ => $this->ofMethodInArray($expr, $scope),
            default => $this->values->typeOf($expr, $scope),
        } ?? $this->ofTestByName($expr, $scope);
    }

    private function ofTestByName(Expr $test, Scope $scope): ?Type
    {
        $isKnown = $test instanceof Instanceof_ || in_array(Syntax::functionNameOf($test), self::TESTS, true);
        return $isKnown && $this->values->mayFindCurried($test, $scope) && !$scope->hasExpressionType($test)->yes()
            ? new BooleanType()
            : null;
    }

    /** `is_callable([$value, 'describe'])` narrows the value only if the array may be callable. */
    private function ofMethodInArray(Expr\Array_ $array, Scope $scope): ?Type
    {
        $test = $array->getAttribute(NamedClasses::CALLABLE_IN);
        return $test instanceof Node && count($array->items) === 2 && $this->values->mayFindCurried($test, $scope)
            ? $this->resolver->resolve('array{object, string}')
            : null;
    }

    /** PHPStan would give just 'Closure'. */
    private function ofClassName(Expr $name, Scope $scope): ?Type
    {
        $type = TypeCombinator::union(...array_map($scope->getType(...), NamedClasses::valuesOf($name)));
        $classes = TestedClosureType::of($type, DeclaredClosure::mayBe(...), $this->calls->check($scope));
        return match (true) {
            $classes === $type, $scope->hasExpressionType($name)->yes(), !Compatibility::holds() => null,
            Syntax::functionNameOf($name) === 'get_debug_type', !$type->isObject()->yes()
                => TypeCombinator::union($scope->getType(Marks::without($name)), self::ourName()),
            $this->values->mayFindCurried($name, $scope)
                => TypeCombinator::union(...array_map(self::classNamesOf(...), Types::membersOf($type))),
            default => new GenericClassStringType($classes),
        };
    }

    private static function classNamesOf(Type $object): Type
    {
        return match ($object->getObjectClassNames()) {
            [Closure::class] => TypeCombinator::union(new ConstantStringType(Closure::class, true), self::ourName()),
            [CurriedFunction::class] => self::ourName(),
            default => new GenericClassStringType($object),
        };
    }

    private static function ourName(): Type
    {
        return new ConstantStringType(CurriedFunction::class, true);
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
}
