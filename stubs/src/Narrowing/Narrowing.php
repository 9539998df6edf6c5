<?php

declare(strict_types=1);

namespace Curry\PHPStan\Narrowing;

use Closure;
use Curry\PHPStan\Reflection\Arguments;
use Curry\PHPStan\Reflection\Parameter;
use Curry\PHPStan\Rules\Check;
use Curry\PHPStan\Type\Declared;
use Curry\PHPStan\Type\DeclaredClosure;
use Curry\PHPStan\Type\Types;
use PhpParser\Node\Arg;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\ArrowFunction;
use PhpParser\Node\Expr\Variable;
use PhpParser\Node\Param;
use PHPStan\Analyser\Scope;
use PHPStan\Node\Expr\TypeExpr;
use PHPStan\Type\MixedType;
use PHPStan\Type\NeverType;
use PHPStan\Type\NullType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;

/** Lets PHPStan work out what a condition says of a value. */
final class Narrowing
{
    /**
     * The scope inside a function with these parameters.
     *
     * @param array<Param> $params
     * @param list<Type> $types
     */
    public static function enter(Scope $scope, array $params, array $types): ?Scope
    {
        $header = new ArrowFunction(['params' => $params, 'expr' => new TypeExpr(new NullType())]);
        $given = array_map(static fn(Type $type): Parameter => new Parameter('', $type), $types);
        // The method is stable API, but the interface Scope lacks it.
        return method_exists($scope, 'enterArrowFunction') ? $scope->enterArrowFunction($header, $given) : null;
    }

    /**
     * What Callee::narrow() gives for a call that can be written out.
     *
     * @param Closure(list<Arg>): Expr $write
     * @return Closure(Arguments, int, Type|bool, Check): Type
     */
    public static function ofCall(Closure $write): Closure
    {
        return static function (Arguments $given, int $position, Type|bool $outcome, Check $check) use ($write): Type {
            [$args, $variable, $whole] = [$given->toNodes(), new Variable('tested'), $given->positional[$position]];
            $args[$position]->value = $variable;
            $narrow = static function (Type $type) use ($write, $args, $variable, $outcome, $check): Type {
                $scope = self::enter($check->scope, [new Param($variable)], [$type]);
                return $scope === null ? $type : self::where($write($args), $outcome, $variable, $scope);
            };
            return self::by($narrow, $whole, $check);
        };
    }

    /**
     * To PHPStan, no Closure is a CurriedFunction. So each declared one is tried again, as a type that passes for both.
     *
     * @param Closure(Type): Type $narrow
     */
    public static function by(Closure $narrow, Type $whole, Check $check): Type
    {
        $left = $narrow($whole);
        foreach (Types::membersOf($whole) as $member) {
            $isLeft = static fn(): bool => $left->isSuperTypeOf($member)->yes();
            if (DeclaredClosure::mayBe($member) && !$isLeft()) {
                $left = TypeCombinator::union($left, $narrow(DeclaredClosure::asCurried($member, $check)));
            } elseif (Declared::is($member)) {
                $both = $narrow(Declared::asClosures($member, $check));
                $left = $both instanceof NeverType
                    ? TypeCombinator::remove($left, $member)
                    : ($isLeft() ? $left : TypeCombinator::union($left, $both));
            }
        }
        return $left;
    }

    public static function where(Expr $condition, Type|bool $outcome, Expr $subject, Scope $scope): Type
    {
        $passes = self::truthOf($outcome);
        $narrowed = match ($passes) {
            true => $scope->filterByTruthyValue($condition),
            false => $scope->filterByFalseyValue($condition),
            null => $scope,
        };
        return $narrowed->getType($subject);
    }

    /**
     * Null if the conditions say nothing of that very expression.
     *
     * @param array<Expr> $conditions applied one at a time, because PHPStan is slow on a long chain of `&&`
     */
    public static function remembered(Expr $subject, array $conditions, Scope $scope): ?Type
    {
        // A scope of their own keeps the types that the conditions ask for out of the real one.
        $narrowed = self::enter($scope, [], []);
        foreach ($conditions as $condition) {
            $narrowed = $narrowed?->filterByTruthyValue($condition);
        }
        return $narrowed?->hasExpressionType($subject)->yes() ? $narrowed->getType($subject) : null;
    }

    public static function truthOf(Type|bool $outcome): ?bool
    {
        return match (true) {
            is_bool($outcome) => $outcome,
            $outcome instanceof NeverType => null,
            $outcome->toBoolean()->isTrue()->yes() => true,
            $outcome->toBoolean()->isFalse()->yes() => false,
            default => null,
        };
    }

    /** The values of the type that fit the outcome. */
    public static function within(Type $type, Type|bool $outcome): Type
    {
        return match ($outcome) {
            true => TypeCombinator::removeFalsey($type),
            false => $type instanceof MixedType ? $type : TypeCombinator::removeTruthy($type),
            default => TypeCombinator::intersect($type, $outcome),
        };
    }
}
