<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use Curry\PHPStan\Model\Body;
use PhpParser\Node;
use PhpParser\Node\Expr;
use PhpParser\Node\Stmt;
use PhpParser\NodeFinder;
use PHPStan\Node\Printer\ExprPrinter;

/** From where in a closure each value may have changed. It errs towards a change. */
final class Changes
{
    /** @var array<string, int> by the text of a value, the position in the file */
    private array $assigned = [];
    /** @var array<string, int> the same for one whose property is assigned */
    private array $written = [];
    /** @var array<string, int> the same for one that a call is given */
    private array $given = [];

    public function __construct(Node\FunctionLike $closure, private readonly ExprPrinter $printer)
    {
        [$loopStart, $loopEnd] = [0, -1];
        foreach ((new NodeFinder())->findInstanceOf($closure->getStmts() ?? [], Node::class) as $node) {
            $isLoop = $node instanceof Stmt\Foreach_ || $node instanceof Stmt\For_
                || $node instanceof Stmt\While_ || $node instanceof Stmt\Do_;
            if ($isLoop && $node->getStartFilePos() > $loopEnd) {
                [$loopStart, $loopEnd] = [$node->getStartFilePos(), $node->getEndFilePos()];
            }
            $from = $node->getStartFilePos() <= $loopEnd ? $loopStart : $node->getEndFilePos();
            $assigned = Body::assignedBy($node);
            $this->note($this->assigned, $assigned, $from);
            $this->note($this->written, array_map(Syntax::objectOf(...), $assigned), $from);
            $this->note($this->given, $node instanceof Expr\CallLike ? self::givenTo($node) : [], $from);
        }
    }

    /** @return array<?Expr> */
    public static function givenTo(Expr\CallLike $call): array
    {
        $object = $call instanceof Expr\StaticCall ? new Expr\Variable('this') : Syntax::objectOf($call);
        return [$object, ...Syntax::argumentValuesOf($call)];
    }

    /**
     * @param array<Expr> $inside the parts of the use
     * @param array<Expr> $others what else must be as it was
     */
    public function mayPrecede(Expr $use, array $inside, array $others): bool
    {
        return $this->isBefore($this->assigned, $use, [$use, ...$inside, ...$others])
            || $this->isBefore($this->given, $use, $inside)
            // A method may read any property of its object.
            || ($use instanceof Expr\CallLike && $this->isBefore($this->written, $use, $inside));
    }

    public function wasGiven(Expr $use): bool
    {
        return $this->isBefore($this->given, $use, [$use]);
    }

    /**
     * @param array<string, int> $changes
     * @param array<?Expr> $values
     */
    private function note(array &$changes, array $values, int $from): void
    {
        foreach (array_filter($values) as $value) {
            $text = Syntax::textOf($value, $this->printer);
            $changes[$text] = min($changes[$text] ?? $from, $from);
        }
    }

    /**
     * @param array<string, int> $changes
     * @param array<Expr> $values
     */
    private function isBefore(array $changes, Expr $use, array $values): bool
    {
        $from = fn(Expr $value): int => $changes[Syntax::textOf($value, $this->printer)] ?? PHP_INT_MAX;
        return min([PHP_INT_MAX, ...array_map($from, $values)]) <= $use->getStartFilePos();
    }
}
