<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use Closure;
use Curry\CurriedFunction;
use Curry\PHPStan\Model\Callee;
use Curry\PHPStan\Model\CurriedType;
use Curry\PHPStan\Model\Declared;
use Curry\PHPStan\Model\Targets;
use Curry\PHPStan\Model\Types;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\Instanceof_;
use PhpParser\Node\Name;
use PHPStan\Analyser\Scope;
use PHPStan\Reflection\ParametersAcceptor;
use PHPStan\Type\BooleanType;
use PHPStan\Type\Constant\ConstantStringType;
use PHPStan\Type\ExpressionTypeResolverExtension;
use PHPStan\Type\Generic\TemplateType;
use PHPStan\Type\NeverType;
use PHPStan\Type\ObjectType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;

/** Corrects `instanceof`. To PHPStan, no value is both a Closure and a CurriedFunction. */
final class ClassTests implements ExpressionTypeResolverExtension
{
    public function __construct(private readonly Calls $calls)
    {
    }

    public function getType(Expr $expr, Scope $scope): ?Type
    {
        $test = TestedClasses::testOf($expr);
        return match (true) {
            $test !== null => $this->ofCurriedClass($test, $scope),
            $expr instanceof Instanceof_ && TestedValues::asksForClosure($expr)
                => array_filter(Types::membersOf($scope->getType($expr->expr)), Declared::is(...)) === []
                    ? null
                    : new BooleanType(),
            $expr->getAttribute(TestedValues::IS_TESTED) === true => $this->ofTestedForClosure($expr, $scope),
            default => null,
        };
    }

    /** An object in the place of the class narrows the value to that object's type, where the test passes. */
    private function ofCurriedClass(Instanceof_ $test, Scope $scope): Type
    {
        [$members, $check] = [Types::membersOf($scope->getType($test->expr)), $this->calls->check($scope)];
        $mayBeClosure = static fn(Type $each): bool => !$each instanceof CurriedType && !Declared::is($each)
            && !(new ObjectType(Closure::class))->isSuperTypeOf($each)->no();
        if (array_filter($members, $mayBeClosure) === [] || !Compatibility::holds()) {
            $name = $test->class instanceof Name ? $test->class->toString() : CurriedFunction::class;
            return new ConstantStringType($name, true);
        }
        $ifPassed = static fn(Type $each): Type => match (true) {
            $each instanceof CurriedType, Declared::is($each) => Declared::asClosures($each, $check),
            !$mayBeClosure($each) => new NeverType(),
            $each instanceof ParametersAcceptor => new CurriedType(Targets::ofCallable($each, $scope), $check),
            default => new CurriedType(Callee::unknown(), $check),
        };
        return TypeCombinator::union(...array_map($ifPassed, $members));
    }

    private function ofTestedForClosure(Expr $value, Scope $scope): Type
    {
        $unmarked = clone $value;
        $unmarked->setAttribute(TestedValues::IS_TESTED, false);
        $type = $scope->getType($unmarked);
        $isDeclared = static fn(Type $member): bool => Declared::is($member) && !$member instanceof TemplateType;
        $declared = array_filter(Types::membersOf($type), $isDeclared);
        return $declared === [] || !Compatibility::holds() ? $type : TypeCombinator::union(
            Declared::asClosures(TypeCombinator::union(...$declared), $this->calls->check($scope)),
            ...array_diff_key(Types::membersOf($type), $declared),
        );
    }
}
