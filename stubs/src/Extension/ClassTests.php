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
use PHPStan\Type\BooleanType;
use PHPStan\Type\ClosureType;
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

    /**
     * An object in the place of the class narrows the value to that object's type where the test passes, and not at all
     * where it fails. So it stands only where PHPStan would otherwise find that nothing can pass.
     */
    private function ofCurriedClass(Instanceof_ $test, Scope $scope): Type
    {
        $name = $test->class instanceof Name ? $test->class->toString() : CurriedFunction::class;
        [$class, $value] = [new ObjectType($name), $scope->getType($test->expr)];
        $closure = TypeCombinator::intersect($value, new ObjectType(Closure::class));
        $isMisjudged = $class->getClassReflection()?->getName() === CurriedFunction::class
            && $class->isSuperTypeOf($value)->no() && !$closure instanceof NeverType;
        if (!$isMisjudged || !Compatibility::holds()) {
            return new ConstantStringType($name, true);
        }
        // A type for each of several signatures would be crossed with every other.
        $callee = $closure instanceof ClosureType ? Targets::ofCallable($closure, $scope) : Callee::unknown();
        return new CurriedType($callee, $this->calls->check($scope));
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
