<?php

declare(strict_types=1);

namespace Curry\PHPStan\Analyser;

use PhpParser\Node;
use PhpParser\Node\Arg;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\FuncCall;
use PhpParser\Node\Expr\MethodCall;
use PhpParser\NodeVisitorAbstract;

/** Links each call and closure to the call that uses it, which PHPStan's syntax tree does not. */
final class Surroundings extends NodeVisitorAbstract
{
    private const USER = 'curry.user';
    private const PLACE = 'curry.place';

    /** The call that has the value among its arguments, or calls it. A closure that is only called has none. */
    public static function userOf(Expr $value): ?Expr\CallLike
    {
        $user = $value->getAttribute(self::USER);
        return $user instanceof Expr\CallLike ? $user : null;
    }

    /** What its user has in its place: the call itself, or a `?:`, `??` or `match` that may give it. */
    public static function placeOf(Expr $call): Expr
    {
        $place = $call->getAttribute(self::PLACE);
        return $place instanceof Expr ? $place : $call;
    }

    public function enterNode(Node $node): ?Node
    {
        if ($node instanceof Expr\BinaryOp && $node->getOperatorSigil() === '|>') {
            self::link($node->right, new FuncCall($node->right, [new Arg($node->left)]));
        } elseif ($node instanceof Expr\CallLike) {
            $called = match (true) {
                $node instanceof FuncCall => [$node->name],
                $node instanceof MethodCall => [$node->var],
                default => [],
            };
            foreach ($called as $part) {
                self::link($part, $node);
            }
            foreach (Syntax::valuesIn($node) as $part) {
                $part instanceof Node\FunctionLike ? $part->setAttribute(self::USER, $node) : self::link($part, $node);
            }
        }
        return null;
    }

    private static function link(Node $part, Expr\CallLike $user, ?Node $place = null): void
    {
        if ($part instanceof FuncCall) {
            $part->setAttribute(self::USER, $user);
            $part->setAttribute(self::PLACE, $place);
        }
        foreach (Syntax::branchesOf($part) as $branch) {
            self::link($branch, $user, $place ?? $part);
        }
    }
}
