<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use PhpParser\Node;
use PhpParser\Node\Arg;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\FuncCall;
use PhpParser\Node\Expr\MethodCall;
use PhpParser\NodeVisitorAbstract;

/** Links each call to the call that uses its result, which PHPStan's syntax tree does not. */
final class Surroundings extends NodeVisitorAbstract
{
    private const USER = 'curry.user';

    /** The call that calls the result, or has it as an argument. */
    public static function userOf(Expr $call): ?Expr\CallLike
    {
        $user = $call->getAttribute(self::USER);
        return $user instanceof Expr\CallLike ? $user : null;
    }

    public function enterNode(Node $node): ?Node
    {
        if ($node instanceof Expr\BinaryOp && $node->getOperatorSigil() === '|>') {
            self::link($node->right, new FuncCall($node->right, [new Arg($node->left)]));
        } elseif ($node instanceof Expr\CallLike) {
            $parts = array_column(Syntax::argumentsOf($node) ?? [], 'value');
            $called = match (true) {
                $node instanceof FuncCall => [$node->name],
                $node instanceof MethodCall => [$node->var],
                default => [],
            };
            foreach ([...$called, ...$parts] as $part) {
                self::link($part, $node);
            }
        }
        return null;
    }

    private static function link(Node $part, Expr\CallLike $user): void
    {
        if ($part instanceof FuncCall) {
            $part->setAttribute(self::USER, $user);
        }
    }
}
