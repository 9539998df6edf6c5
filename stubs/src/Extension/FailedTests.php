<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use PhpParser\Node;
use PhpParser\Node\Expr;
use PhpParser\Node\Stmt;
use PhpParser\NodeVisitorAbstract;

/** Marks each use of a value in code that runs only if it has failed `instanceof CurriedFunction`. */
final class FailedTests extends NodeVisitorAbstract
{
    public const HAS_FAILED = 'curry.hasFailedTest';

    public function __construct(private readonly TestedValues $values)
    {
    }

    public function leaveNode(Node $node): ?Node
    {
        match (true) {
            $node instanceof Expr\Ternary => $this->markAfter($node->cond, [$node->else], [$node->if]),
            $node instanceof Expr\Match_ => $this->markBranches($node->arms),
            $node instanceof Stmt\Switch_ => $this->markBranches($node->cases),
            default => $this->markStatements(get_object_vars($node)['stmts'] ?? []),
        };
        return null;
    }

    /** @param array<Node\MatchArm|Stmt\Case_> $branches */
    private function markBranches(array $branches): void
    {
        foreach (array_values($branches) as $index => $branch) {
            foreach ($branch instanceof Stmt\Case_ ? [$branch->cond] : $branch->conds ?? [] as $condition) {
                $this->markAfter($condition, array_slice($branches, $index + 1));
            }
        }
    }

    /** @param array<Stmt> $statements */
    private function markStatements(array $statements): void
    {
        foreach (array_values($statements) as $position => $if) {
            if (!$if instanceof Stmt\If_) {
                continue;
            }
            $following = array_slice($statements, $position + 1);
            foreach ([$if, ...$if->elseifs] as $index => $branch) {
                $following = self::leaves($branch->stmts) ? $following : [];
                $otherwise = [...array_slice($if->elseifs, (int) $index), $if->else, ...$following];
                $this->markAfter($branch->cond, $otherwise, $branch->stmts);
            }
        }
    }

    /** @param array<Stmt> $statements */
    private static function leaves(array $statements): bool
    {
        $last = end($statements);
        return $last instanceof Stmt\Return_ || $last instanceof Stmt\Continue_ || $last instanceof Stmt\Break_
            || ($last instanceof Stmt\Expression && $last->expr instanceof Expr\Throw_);
    }

    /**
     * @param array<?Node> $ifFalse
     * @param array<?Node> $ifTrue
     */
    private function markAfter(?Expr $condition, array $ifFalse, array $ifTrue = []): void
    {
        if ($condition instanceof Expr\BooleanNot) {
            $this->markAfter($condition->expr, $ifTrue, $ifFalse);
        } elseif ($condition instanceof Expr\Instanceof_ && TestedClasses::testOf($condition->class) !== null) {
            $this->values->mark($condition->expr, self::HAS_FAILED, array_filter($ifFalse));
        }
    }
}
