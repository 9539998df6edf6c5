<?php

declare(strict_types=1);

namespace Curry\PHPStan\Narrowing;

use Curry\PHPStan\Analyser\Syntax;
use Curry\PHPStan\Closures\Body;
use PhpParser\Node;
use PhpParser\Node\Expr;
use PhpParser\Node\Stmt;
use PhpParser\NodeFinder;
use PHPStan\Node\Printer\ExprPrinter;

/** From where in a closure each value may have been assigned, or given to a call. It does not tell branches apart. */
final class Changes
{
    /** @var array<string, int> by the text of a value, the position in the file */
    private array $assigned = [];
    /** @var array<string, int> the same for one whose property is assigned */
    private array $written = [];
    /** @var array<string, list<array{int, array{Expr\CallLike, int|string}}>> the same for each call with it */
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
            // `$order->save(...)` calls nothing yet.
            if ($node instanceof Expr\CallLike && Syntax::argumentsOf($node) !== null) {
                foreach (self::givenTo($node) as $place => $value) {
                    foreach (Body::changedBy($value) as $whole) {
                        $this->given[Syntax::textOf($whole, $printer)][] = [$from, [$node, $place]];
                    }
                }
            }
        }
    }

    /** @return array<int|string, ?Expr> by position or name, and its object under the empty name */
    public static function givenTo(Expr\CallLike $call): array
    {
        $object = $call instanceof Expr\StaticCall ? new Expr\Variable('this') : Syntax::objectOf($call);
        return ['' => $object] + Syntax::valuesByPlace($call);
    }

    /**
     * @param array<Expr> $inside the parts of the use
     * @param array<Expr> $others what else must be as it was
     */
    public function assignBefore(Expr $use, array $inside, array $others): bool
    {
        return $this->isBefore($this->assigned, $use, [$use, ...$inside, ...$others])
            // A method may read any property of its object.
            || ($use instanceof Expr\CallLike && $this->isBefore($this->written, $use, $inside));
    }

    /**
     * @param array<Expr> $values
     * @return list<array{Expr\CallLike, int|string}> those that get one of them, or an entry of one, and where
     */
    public function callsBefore(Expr $use, array $values): array
    {
        $callsOf = fn(Expr $value): array => $this->given[Syntax::textOf($value, $this->printer)] ?? [];
        $isBefore = static fn(array $call): bool => $call[0] <= $use->getStartFilePos();
        return array_column(array_filter(array_merge(...array_map($callsOf, array_values($values))), $isBefore), 1);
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
