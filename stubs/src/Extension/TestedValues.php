<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use PhpParser\Node;
use PhpParser\Node\Expr\Instanceof_;
use PhpParser\Node\Name;
use PhpParser\NodeFinder;
use PhpParser\NodeVisitorAbstract;
use PHPStan\Node\Printer\ExprPrinter;

/** Marks each use of a value that the same function tests for Closure. */
final class TestedValues extends NodeVisitorAbstract
{
    public const IS_TESTED = 'curry.isTested';

    public function __construct(private readonly ExprPrinter $printer)
    {
    }

    public static function asksForClosure(Node $node): bool
    {
        return $node instanceof Instanceof_ && $node->class instanceof Name
            && $node->class->toLowerString() === 'closure';
    }

    public function afterTraverse(array $nodes): ?array
    {
        $finder = new NodeFinder();
        $isFunction = static fn(Node $node): bool => $node instanceof Node\Stmt && $node instanceof Node\FunctionLike;
        foreach ($finder->findInstanceOf($nodes, Instanceof_::class) as $test) {
            if (self::asksForClosure($test)) {
                $holdsTest = static fn(Node $node): bool => $isFunction($node)
                    && $node->getStartFilePos() <= $test->getStartFilePos()
                    && $node->getEndFilePos() >= $test->getEndFilePos();
                $this->mark($test, $finder->findFirst($nodes, $holdsTest) ?? $nodes);
            }
        }
        return null;
    }

    /** @param Node|array<Node> $code */
    private function mark(Instanceof_ $test, Node|array $code): void
    {
        $text = $this->printer->printExpr(clone $test->expr);
        foreach ((new NodeFinder())->findInstanceOf($code, $test->expr::class) as $use) {
            if ($this->printer->printExpr(clone $use) === $text) {
                $use->setAttribute(self::IS_TESTED, true);
            }
        }
    }
}
