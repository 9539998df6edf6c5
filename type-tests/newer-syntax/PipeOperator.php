<?php

declare(strict_types=1);

namespace NewerSyntax;

use PhpParser\Node;
use PhpParser\Node\Arg;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\BinaryOp;
use PhpParser\Node\Expr\FuncCall;
use PhpParser\NodeTraverser;
use PhpParser\NodeVisitorAbstract;
use PHPStan\Analyser\Scope;
use PHPStan\Type\ExpressionTypeResolverExtension;
use PHPStan\Type\Type;

/** Shows `|` to the other visitors as `|>`, and then makes a call of it, as a newer PHPStan does. */
final class PipeOperator extends NodeVisitorAbstract implements ExpressionTypeResolverExtension
{
    public function beforeTraverse(array $nodes): array
    {
        return (new NodeTraverser(new class extends NodeVisitorAbstract {
            public function leaveNode(Node $node): Node
            {
                return $node instanceof BinaryOp\BitwiseOr ? PipeOperator::pipeFor($node) : $node;
            }
        }))->traverse($nodes);
    }

    public function leaveNode(Node $node): Node
    {
        return $node instanceof BinaryOp && $node->getOperatorSigil() === '|>'
            ? new FuncCall($node->right, [new Arg($node->left)], $node->getAttributes())
            : $node;
    }

    public function getType(Expr $expr, Scope $scope): ?Type
    {
        $call = $this->leaveNode($expr);
        return $call === $expr ? null : $scope->getType($call);
    }

    public static function pipeFor(BinaryOp $node): BinaryOp
    {
        return new class ($node->left, $node->right, $node->getAttributes()) extends BinaryOp\BitwiseOr {
            public function getOperatorSigil(): string
            {
                return '|>';
            }
        };
    }
}
