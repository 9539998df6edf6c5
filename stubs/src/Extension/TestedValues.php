<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use PhpParser\Node;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\Instanceof_;
use PhpParser\Node\Name;
use PhpParser\NodeFinder;
use PhpParser\NodeVisitorAbstract;
use PHPStan\Node\Printer\ExprPrinter;

/** Marks each use of a value that the same function tests for Closure. */
final class TestedValues extends NodeVisitorAbstract
{
    public const FOR_CLOSURE = 'curry.isTestedForClosure';

    public function __construct(private readonly ExprPrinter $printer)
    {
    }

    public static function isClosure(?Node $class): bool
    {
        return $class instanceof Name && $class->toLowerString() === 'closure';
    }

    public function afterTraverse(array $nodes): ?array
    {
        [$finder, $isClosure] = [new NodeFinder(), self::isClosure(...)];
        $isFunction = static fn(Node $node): bool => $node instanceof Node\Stmt && $node instanceof Node\FunctionLike;
        foreach ($finder->findInstanceOf($nodes, Expr::class) as $test) {
            $holdsTest = static fn(Node $node): bool => $isFunction($node)
                && $node->getStartFilePos() <= $test->getStartFilePos()
                && $node->getEndFilePos() >= $test->getEndFilePos();
            $values = $test instanceof Instanceof_ && $isClosure($test->class)
                ? [$test->expr]
                : NamedClasses::valuesBeside($isClosure, $test);
            foreach (array_filter($values, Marks::suit(...)) as $value) {
                $this->mark($value, self::FOR_CLOSURE, $finder->findFirst($nodes, $holdsTest) ?? $nodes);
            }
        }
        return null;
    }

    /** @param Node|array<Node> $code */
    public function mark(Expr $value, string $mark, Node|array $code): void
    {
        $text = $this->printer->printExpr(clone $value);
        foreach ((new NodeFinder())->findInstanceOf($code, $value::class) as $use) {
            if ($this->printer->printExpr(clone $use) === $text) {
                Marks::set($use, $mark);
            }
        }
    }
}
