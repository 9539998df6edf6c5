<?php

declare(strict_types=1);

namespace Curry\PHPStan\Model;

use PhpParser\Node;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\ArrowFunction;
use PhpParser\Node\Expr\Variable;
use PhpParser\Node\Stmt;
use PhpParser\NodeFinder;

/** Reads a closure's body as it is written. */
final class Body
{
    /** The one expression that it consists of, unless that changes a parameter and so says nothing of the argument. */
    public static function conditionOf(Expr\Closure|ArrowFunction $closure): ?Expr
    {
        $first = $closure->getStmts()[0] ?? null;
        $changes = static fn(Node $node): bool => self::assigns($node, self::parametersOf($closure));
        return $first instanceof Stmt\Return_ && !(new NodeFinder())->findFirst($first, $changes) ? $first->expr : null;
    }

    /** @return list<string> */
    public static function parametersOf(Node\FunctionLike $closure): array
    {
        return self::variablesIn(...array_column($closure->getParams(), 'var'));
    }

    /** The position in the file from which an argument, or one of its members, may be another than at the start. */
    public static function firstChangeOf(Node\FunctionLike $closure): int
    {
        [$finder, $names] = [new NodeFinder(), self::parametersOf($closure)];
        $changes = static fn(Node $node): bool => self::assigns($node, $names) || self::mayChange($node, $names);
        $first = PHP_INT_MAX;
        foreach ($finder->findInstanceOf($closure->getStmts() ?? [], Node::class) as $node) {
            $isLoop = $node instanceof Stmt\Foreach_ || $node instanceof Stmt\For_
                || $node instanceof Stmt\While_ || $node instanceof Stmt\Do_;
            $first = min($first, match (true) {
                $isLoop && $finder->findFirst($node, $changes) !== null => $node->getStartFilePos(),
                default => $changes($node) ? $node->getEndFilePos() : PHP_INT_MAX,
            });
        }
        return $first;
    }

    /** Whether it has closures in it to that depth. */
    public static function holdsClosures(Node\FunctionLike $closure, int $depth): bool
    {
        $isDeep = static fn(Node $node): bool => $node instanceof Node\FunctionLike
            && ($depth === 1 || self::holdsClosures($node, $depth - 1));
        return (new NodeFinder())->findFirst($closure->getStmts() ?? [], $isDeep) !== null;
    }

    public static function mayEndWithNull(Expr\Closure $closure): bool
    {
        $last = array_slice($closure->stmts, -1)[0] ?? null;
        return $closure->returnType === null && !$last instanceof Stmt\Return_ && !self::yields($closure);
    }

    public static function yields(Node\FunctionLike $function): bool
    {
        [$finder, $statements] = [new NodeFinder(), $function->getStmts() ?? []];
        $isYield = static fn(Node $node): bool => $node instanceof Expr\Yield_ || $node instanceof Expr\YieldFrom;
        $ofOthers = $finder->find($finder->findInstanceOf($statements, Node\FunctionLike::class), $isYield);
        $isOwn = static fn(Node $node): bool => $isYield($node) && !in_array($node, $ofOthers, true);
        return $finder->findFirst($statements, $isOwn) !== null;
    }

    /** @return list<string> */
    public static function variablesIn(Node ...$nodes): array
    {
        $names = array_column((new NodeFinder())->findInstanceOf($nodes, Variable::class), 'name');
        return array_values(array_unique(array_filter($names, is_string(...))));
    }

    /** @param list<string> $names */
    private static function assigns(Node $node, array $names): bool
    {
        $isAssignment = $node instanceof Expr\Assign || $node instanceof Expr\AssignOp
            || $node instanceof Expr\AssignRef || $node instanceof Expr\PreInc || $node instanceof Expr\PostInc
            || $node instanceof Expr\PreDec || $node instanceof Expr\PostDec;
        return $isAssignment && array_intersect(self::variablesIn($node->var), $names) !== [];
    }

    /**
     * A call whose result is unused runs for its effect, and a loop or an inner closure may take a name over.
     *
     * @param list<string> $names
     */
    private static function mayChange(Node $node, array $names): bool
    {
        $call = $node instanceof Stmt\Expression && $node->expr instanceof Expr\CallLike ? $node->expr : null;
        $parts = match (true) {
            $call !== null => [$call->var ?? null, ...array_column($call->getRawArgs(), 'value')],
            $node instanceof Stmt\Foreach_ => [$node->keyVar, $node->valueVar],
            $node instanceof Node\Param => [$node->var],
            default => [],
        };
        $variables = array_filter($parts, static fn(mixed $part): bool => $part instanceof Variable);
        $touched = $node instanceof Stmt\Unset_ ? $node->vars : $variables;
        return array_intersect(self::variablesIn(...$touched), $names) !== [];
    }
}
