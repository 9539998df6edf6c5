<?php

declare(strict_types=1);

namespace Curry\PHPStan\Model;

use PhpParser\Node;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\ArrowFunction;
use PhpParser\Node\Expr\Variable;
use PhpParser\Node\Param;
use PhpParser\Node\Stmt;
use PhpParser\NodeFinder;
use PHPStan\Analyser\Scope;
use PHPStan\Node\Expr\TypeExpr;
use PHPStan\Type\ClosureType;
use PHPStan\Type\MixedType;
use PHPStan\Type\NeverType;
use PHPStan\Type\Type;
use PHPStan\Type\VerbosityLevel;

/** A closure that is written in the call. As for array_map(), its body is typed by the arguments that it gets. */
final class WrittenClosure
{
    /** @var array<string, Type> */
    private array $results = [];

    /** @param list<string> $names those of its parameters */
    private function __construct(
        private readonly Expr\Closure|ArrowFunction $node,
        private readonly Scope $scope,
        private readonly array $names,
        private readonly Signature $signature,
    ) {
    }

    /** Null for a closure that has a variadic or a by-reference parameter. */
    public static function typeOf(Expr\Closure|ArrowFunction $node, Scope $scope): ?WrittenClosureType
    {
        // PHPStan would analyse the whole body for the closure's own type, and again for each closure around it.
        $header = $scope->getType(new ArrowFunction(['params' => $node->params, 'expr' => new Expr\Array_()]));
        $signature = $header instanceof ClosureType ? Signature::of($header, false) : null;
        if ($signature === null || $signature->variadic || array_filter(array_column($node->params, 'byRef'))) {
            return null;
        }
        $closure = new self($node, $scope, array_column($signature->parameters, 'name'), $signature);
        $isVague = static fn(Parameter $each): bool => Types::hasUnknown($each->type)
            || $each->type instanceof MixedType;
        $result = $closure->resultFor(array_fill(0, count($node->params), new MixedType()));
        $isFixed = array_filter($signature->parameters, $isVague) === []
            || ($node->returnType !== null && !Types::hasUnknown($result));
        $callee = new Callee('the closure', $signature, $closure->call(...), $isFixed, narrow: $closure->narrow(...));
        return new WrittenClosureType($signature, Types::asResult($result), $callee);
    }

    /** Equal for two that behave alike. Their types do not tell, as those are for unknown arguments. */
    public static function identity(Expr\Closure|ArrowFunction $node, Scope $scope): string
    {
        $captured = [];
        foreach ((new NodeFinder())->findInstanceOf([$node], Variable::class) as $variable) {
            if (is_string($variable->name) && $scope->hasVariableType($variable->name)->yes()) {
                $captured[$variable->name] ??= $scope->getType($variable)->describe(VerbosityLevel::cache());
            }
        }
        return serialize([$node->getStartFilePos(), $captured]);
    }

    private function call(?Arguments $given, Check $check): Type
    {
        $isValid = Callee::checkCall('the closure', $this->signature, $given, $check);
        $types = [];
        foreach ($this->signature->parameters as $position => $parameter) {
            $type = $isValid ? $given?->positional[$position] ?? $given?->named[$parameter->name] ?? null : null;
            // Whoever declares `int` does not want the body checked for one number, and a wrong type is reported.
            $isUseful = $type !== null && !$type instanceof NeverType && ($parameter->type instanceof MixedType
                || (!Types::isOneValue($type) && !$parameter->type->isSuperTypeOf($type)->no()));
            $types[] = $isUseful ? $type : new MixedType();
        }
        $check->observer?->record($this->node, $types);
        return $this->resultFor($types);
    }

    /** @param list<Type> $types */
    private function resultFor(array $types): Type
    {
        return $this->results[(new Arguments($types))->identity()] ??= $this->typeOfBody($types);
    }

    /**
     * The parameters become variables that a closure without parameters captures.
     *
     * @param list<Type> $types
     */
    private function typeOfBody(array $types): Type
    {
        $scope = Narrowing::enter($this->scope, $this->node->params, $types);
        if ($scope === null) {
            return new MixedType();
        }
        [$node, $parts] = [$this->node, ['static' => $this->node->static, 'returnType' => $this->node->returnType]];
        $use = static fn(string $name): Node\ClosureUse => new Node\ClosureUse(new Variable($name));
        $type = $scope->getType(match (true) {
            $node instanceof Expr\Closure => new Expr\Closure(
                $parts + ['stmts' => $node->stmts, 'uses' => [...$node->uses, ...array_map($use, $this->names)]],
            ),
            $node->expr instanceof Expr\Yield_, $node->expr instanceof Expr\YieldFrom
                => new ArrowFunction($parts + ['expr' => $node->expr]),
            // An expression's type costs far less than that of a function around it.
            default => new ArrowFunction($parts + ['expr' => new TypeExpr($scope->getType($node->expr))]),
        });
        return $type instanceof ClosureType ? $type->getReturnType() : new MixedType();
    }

    private function narrow(Arguments $given, int $position, Type|bool $outcome): Type
    {
        [$condition, $variables] = [$this->condition(), array_column($this->node->params, 'var')];
        // A declared type may coerce the argument, so it says nothing of that.
        $untyped = array_map(static fn(Expr $variable): Param => new Param(clone $variable), $variables);
        $scope = Narrowing::enter($this->scope, $untyped, $given->positional);
        return $condition === null || $scope === null || !isset($variables[$position])
            ? $given->positional[$position]
            : Narrowing::where($condition, $outcome, $variables[$position], $scope);
    }

    /** The one expression that it consists of. */
    private function condition(): ?Expr
    {
        $first = $this->node->getStmts()[0] ?? null;
        return $first instanceof Stmt\Return_ ? $first->expr : null;
    }
}
