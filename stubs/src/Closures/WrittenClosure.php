<?php

declare(strict_types=1);

namespace Curry\PHPStan\Closures;

use Curry\PHPStan\Narrowing\Narrowing;
use Curry\PHPStan\Reflection\Arguments;
use Curry\PHPStan\Reflection\Callee;
use Curry\PHPStan\Reflection\Parameter;
use Curry\PHPStan\Reflection\Signature;
use Curry\PHPStan\Rules\Check;
use Curry\PHPStan\Type\Types;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\ArrowFunction;
use PhpParser\Node\Param;
use PHPStan\Analyser\Scope;
use PHPStan\Node\Expr\TypeExpr;
use PHPStan\Type\ClosureType;
use PHPStan\Type\MixedType;
use PHPStan\Type\NeverType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;

/** A closure that is written in the call. As for array_map(), its body is typed by the arguments that it gets. */
final class WrittenClosure
{
    private function __construct(
        private readonly Expr\Closure|ArrowFunction $node,
        private readonly BodyTypes $body,
        private readonly Signature $signature,
    ) {
    }

    /** Its type without a look at the body. Null for a closure that has a variadic or a by-reference parameter. */
    public static function declaredTypeOf(Expr\Closure|ArrowFunction $node, Scope $scope): ?ClosureType
    {
        $header = ['params' => $node->params, 'returnType' => $node->returnType];
        $isPlain = !array_filter($node->params, static fn(Param $each): bool => $each->variadic || $each->byRef);
        $type = $scope->getType(new ArrowFunction($header + ['expr' => new TypeExpr(new MixedType())]));
        return $isPlain && $type instanceof ClosureType ? $type : null;
    }

    public static function typeOf(Expr\Closure|ArrowFunction $node, Scope $scope): ?WrittenClosureType
    {
        $declared = self::declaredTypeOf($node, $scope);
        $signature = $declared === null ? null : Signature::of($declared, false);
        if ($signature === null) {
            return null;
        }
        $closure = new self($node, new BodyTypes($node, $scope), $signature);
        $isVague = static fn(Parameter $each): bool => Types::hasUnknown($each->type)
            || $each->type instanceof MixedType;
        $result = $closure->guess(array_fill(0, count($node->params), new MixedType()), $scope);
        $isFixed = array_filter($signature->parameters, $isVague) === []
            || ($node->returnType !== null && !Types::hasUnknown($result));
        $callee = new Callee('the closure', $signature, $closure->call(...), $isFixed, narrow: $closure->narrow(...));
        $identity = $node->getStartFilePos() . $closure->body->captures->identity();
        return new WrittenClosureType($signature, Types::asResult($result), $callee->withIdentity($identity));
    }

    private function call(?Arguments $given, Check $check): Type
    {
        $isValid = Callee::checkCall('the closure', $this->signature, $given, $check);
        $types = [];
        foreach ($this->signature->parameters as $position => $parameter) {
            $type = $isValid ? $given?->positional[$position] ?? $given?->named[$parameter->name] ?? null : null;
            // Whoever declares `int` does not want the body checked for one number, and a wrong type is reported.
            $isUseful = $type !== null && ($parameter->type instanceof MixedType || !(
                $type instanceof NeverType || Types::isOneValue($type) || $parameter->type->isSuperTypeOf($type)->no()
            ));
            $types[] = $isUseful && !Coercion::applies($parameter->type, $type) ? $type : new MixedType();
        }
        $check->observer?->record($this->node, $types);
        return $check->isSupposed ? $this->guess($types, $check->scope) : $this->body->resultFor($types, $check->scope);
    }

    /**
     * The result before the real arguments are known. Each guess doubles the work on the closures inside.
     *
     * @param list<Type> $types
     */
    private function guess(array $types, Scope $scope): Type
    {
        return array_filter($types, Types::hasUnknown(...)) !== [] && Body::holdsClosures($this->node, 2)
            && array_filter(array_column($this->signature->parameters, 'type'), Types::hasUnknown(...)) !== []
            ? new MixedType()
            : $this->body->resultFor($types, $scope);
    }

    private function narrow(Arguments $given, int $position, Type|bool $outcome, Check $check): Type
    {
        [$condition, $variables] = [Body::conditionOf($this->node), array_column($this->node->params, 'var')];
        if ($condition === null || !isset($variables[$position])) {
            return $given->positional[$position];
        }
        // The test sees a converted value in another form, so it says nothing of that.
        [$converted, $others] = Coercion::split($this->signature->at($position)->type, $given->positional[$position]);
        $seen = [];
        foreach (array_slice($given->positional, 0, count($variables)) as $index => $type) {
            $declared = $this->signature->at($index)->type;
            $seen[] = match (true) {
                !Coercion::applies($declared, $type) => $type,
                $index === $position => TypeCombinator::union(...$others),
                default => $declared,
            };
        }
        $untyped = array_map(static fn(Expr $variable): Param => new Param(clone $variable), $variables);
        $outside = $this->body->captures->scopeForgetting($this->body->captures->staleAt($check->scope));
        if ($others === [] || $outside === null) {
            return $given->positional[$position];
        }
        $narrow = static function (Type $type) use ($outside, $untyped, $seen, $position, $condition, $outcome): Type {
            $scope = Narrowing::enter($outside, $untyped, array_values(array_replace($seen, [$position => $type])));
            return $scope === null ? $type : Narrowing::where($condition, $outcome, $untyped[$position]->var, $scope);
        };
        $narrowed = Narrowing::by($narrow, $seen[$position], $check);
        return $converted === [] ? $narrowed : TypeCombinator::union($narrowed, ...$converted);
    }
}
