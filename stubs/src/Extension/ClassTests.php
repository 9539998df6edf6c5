<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use Closure;
use Curry\CurriedFunction;
use Curry\PHPStan\Model\Declared;
use Curry\PHPStan\Model\Tested;
use Curry\PHPStan\Model\TestedUnionType;
use Curry\PHPStan\Model\Types;
use PhpParser\Node;
use PhpParser\Node\Expr;
use PHPStan\Analyser\Scope;
use PHPStan\Node\Expr\TypeExpr;
use PHPStan\Type\BooleanType;
use PHPStan\Type\ClosureType;
use PHPStan\Type\Constant\ConstantStringType;
use PHPStan\Type\ExpressionTypeResolverExtension;
use PHPStan\Type\Generic\GenericClassStringType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;
use PHPStan\Type\UnionType;

/** Corrects the few expressions for which the type that ValuesInTests gives a value is not enough. */
final class ClassTests implements ExpressionTypeResolverExtension
{
    public function getType(Expr $expr, Scope $scope): ?Type
    {
        $object = Syntax::askedForClassBy($expr);
        return match (true) {
            $expr instanceof Expr\Instanceof_ => self::ofTestForClosure($expr, $scope),
            self::isTestForSubclass($expr, $scope) && !$scope->hasExpressionType($expr)->yes() => new BooleanType(),
            $expr instanceof Expr\MethodCall, $expr instanceof Expr\StaticCall => self::ofRebinding($expr, $scope),
            $object !== null => self::ofClassName($expr, $object, $scope),
            default => null,
        };
    }

    /** PHPStan takes `is_subclass_of($value, Closure::class)` for a test that every Closure passes. */
    public static function isTestForSubclass(Node $test, Scope $scope): bool
    {
        $values = Syntax::functionNameOf($test) === 'is_subclass_of' ? Syntax::argumentValuesOf($test) : [];
        return $values !== [] && Tested::is($scope->getType($values[0]));
    }

    /** A template of CurriedFunction keeps its type in a test, and would never pass. */
    private static function ofTestForClosure(Expr\Instanceof_ $test, Scope $scope): ?Type
    {
        return TestSyntax::classNamedBy($test->class) === Closure::class
            && array_filter(Types::membersOf($scope->getType($test->expr)), Declared::is(...)) !== []
            ? new BooleanType()
            : null;
    }

    /** The names show that a `match` is complete, but only a class string passes for `class-string<Closure>`. */
    private static function ofClassName(Expr $name, Expr $object, Scope $scope): ?Type
    {
        $type = $scope->getType($object);
        $isOpen = Tested::is($type) && $type->isObject()->yes()
            && Syntax::functionNameOf($name) !== 'get_debug_type' && !$scope->hasExpressionType($name)->yes();
        if (!$isOpen) {
            return null;
        }
        $nameOf = static fn(Type $member): Type
            => in_array(CurriedFunction::class, $member->getObjectClassNames(), true)
                ? new ConstantStringType(CurriedFunction::class, true)
                : $scope->getType(new Expr\ClassConstFetch(new TypeExpr($member), 'class'));
        $names = TypeCombinator::union(...array_map($nameOf, $type->getTypes()));
        return $names instanceof UnionType
            ? new TestedUnionType(new GenericClassStringType($type->declared), array_values($names->getTypes()))
            : null;
    }

    /** PHPStan keeps the signature of a closure that is rebound, but not of a union. */
    private static function ofRebinding(Expr\MethodCall|Expr\StaticCall $call, Scope $scope): ?Type
    {
        $name = $call->name instanceof Node\Identifier ? $call->name->toLowerString() : null;
        $closure = match (true) {
            Syntax::argumentsOf($call) === null => null,
            $call instanceof Expr\MethodCall => $name === 'bindto' ? $call->var : null,
            $name === 'bind' && TestSyntax::classNamedBy($call->class) !== null
                => Syntax::argumentValuesOf($call)[0] ?? null,
            default => null,
        };
        $type = $closure === null ? null : $scope->getType($closure);
        return $type !== null && Tested::is($type) && $type->declared instanceof ClosureType ? $type->declared : null;
    }
}
