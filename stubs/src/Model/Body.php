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
        $parameters = self::variablesIn(...array_column($closure->params, 'var'));
        $changes = static fn(Node $node): bool => (
            $node instanceof Expr\Assign || $node instanceof Expr\AssignOp || $node instanceof Expr\AssignRef
            || $node instanceof Expr\PreInc || $node instanceof Expr\PostInc
            || $node instanceof Expr\PreDec || $node instanceof Expr\PostDec
        ) && array_intersect(self::variablesIn($node->var), $parameters) !== [];
        return $first instanceof Stmt\Return_ && !(new NodeFinder())->findFirst($first, $changes) ? $first->expr : null;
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
}
