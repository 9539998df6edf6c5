<?php

declare(strict_types=1);

namespace Curry\PHPStan\Closures;

use Curry\PHPStan\Narrowing\Narrowing;
use Curry\PHPStan\Reflection\Arguments;
use Curry\PHPStan\Type\Types;
use Generator;
use PhpParser\Node;
use PhpParser\Node\Arg;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\ArrowFunction;
use PhpParser\Node\Expr\Variable;
use PhpParser\Node\Name\FullyQualified;
use PhpParser\Node\Scalar\Int_;
use PhpParser\Node\Stmt;
use PHPStan\Analyser\Scope;
use PHPStan\Node\Expr\TypeExpr;
use PHPStan\Type\ClosureType;
use PHPStan\Type\MixedType;
use PHPStan\Type\NeverType;
use PHPStan\Type\ObjectType;
use PHPStan\Type\Type;
use PHPStan\Type\VerbosityLevel;

/** The results of a closure's body, by the types of its arguments. */
final class BodyTypes
{
    private const RESULTS = 'curry.results';

    public readonly Captures $captures;
    /** @var array<string, Type> */
    private array $results = [];

    public function __construct(private readonly Expr\Closure|ArrowFunction $node, Scope $home)
    {
        $this->captures = new Captures($node, $home);
    }

    /** @param list<Type> $types */
    public function resultFor(array $types, Scope $call): Type
    {
        $stale = $this->captures->staleAt($call);
        $key = (new Arguments($types))->identity() . implode(' ', $stale);
        if (!isset($this->results[$key])) {
            $outside = $this->captures->scopeForgetting($stale);
            $scope = $outside === null ? null : Narrowing::enter($outside, $this->node->params, $types);
            $this->results[$key] = match (true) {
                $scope === null => new MixedType(),
                Body::holdsClosures($this->node, 1) => $this->remembered($key, $scope),
                default => $this->declared($scope),
            };
        }
        return $this->results[$key];
    }

    /** PHPStan visits a closure many times for each one around it. So the result stays on the node. */
    private function remembered(string $key, Scope $scope): Type
    {
        $key .= $this->captures->identity() . self::effortOf($scope);
        $result = $this->node->getAttribute(self::RESULTS)[$key] ?? $this->declared($scope);
        $this->node->setAttribute(self::RESULTS, [$key => $result] + $this->node->getAttribute(self::RESULTS, []));
        return $result;
    }

    /** At times PHPStan ignores PHPDoc, or leaves closures in closures unread. Two samples show whether it does now. */
    private static function effortOf(Scope $scope): string
    {
        $inner = new Expr\Closure(['stmts' => [new Stmt\Return_(new Int_(1))]]);
        $samples = [
            new Expr\FuncCall(new FullyQualified('Curry\identity'), [new Arg(new Int_(1))]),
            new Expr\Closure(['stmts' => [
                new Stmt\Expression(new Expr\Assign(new Variable('inner'), $inner)),
                new Stmt\Return_(new Variable('inner')),
            ]]),
        ];
        $describe = static fn(Expr $sample): string => $scope->getType($sample)->describe(VerbosityLevel::precise());
        return implode(' ', array_map($describe, $samples));
    }

    /** What the declared result makes of the body's. */
    private function declared(Scope $scope): Type
    {
        [$result, $declared] = [$this->inferred($scope), $this->node->returnType];
        if ($declared === null) {
            return $result;
        }
        $result = Coercion::applies($scope->getFunctionType($declared, false, false), $result)
            ? new MixedType()
            : $result;
        return self::resultOf(new ArrowFunction(['returnType' => $declared, 'expr' => new TypeExpr($result)]), $scope);
    }

    /** The parameters are variables of the scope, which a closure without parameters captures. */
    private function inferred(Scope $scope): Type
    {
        $node = $this->node;
        if ($node instanceof ArrowFunction) {
            return match (true) {
                $node->expr instanceof Expr\Yield_, $node->expr instanceof Expr\YieldFrom
                    => self::resultOf(new ArrowFunction(['expr' => $node->expr]), $scope),
                Body::yields($node) => new ObjectType(Generator::class),
                // An expression's type costs far less than that of a function around it.
                default => Types::keepingVoid($node->expr, $scope),
            };
        }
        $use = static fn(string $name): Node\ClosureUse => new Node\ClosureUse(new Variable($name));
        $uses = [...$node->uses, ...array_map($use, Body::variablesIn(...array_column($node->params, 'var')))];
        $parts = ['static' => $node->static, 'uses' => $uses];
        $result = self::resultOf(new Expr\Closure($parts + ['stmts' => $node->stmts]), $scope);
        // PHPStan overlooks the null of a body that returns a value on some paths, and reaches its end on others.
        return Body::mayEndWithNull($node) && !$result instanceof NeverType && !$result->isVoid()->yes()
            ? self::resultOf(new Expr\Closure($parts + ['stmts' => [...$node->stmts, new Stmt\Return_()]]), $scope)
            : $result;
    }

    private static function resultOf(Expr\Closure|ArrowFunction $function, Scope $scope): Type
    {
        $type = $scope->getType($function);
        return $type instanceof ClosureType ? $type->getReturnType() : new MixedType();
    }
}
