<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use PhpParser\Node;
use PhpParser\Node\Expr;
use PhpParser\Node\MatchArm;
use PhpParser\Node\Name;
use PhpParser\Node\Scalar;
use PhpParser\Node\Stmt;
use PhpParser\NodeFinder;

/**
 * Rewrites a test for CurriedFunction so that PHPStan begins a new scope in it, as it does for a call or a `match`.
 * The old scope may hold the type of an earlier use of the value, and the mark on the tested one would go unread.
 */
final class FreshScopes
{
    public static function beginIn(Node $test): void
    {
        if ($test instanceof Expr\Instanceof_ && $test->class instanceof Expr) {
            // An assignment begins one too, and would be uncertain in an arm.
            $assigns = (new NodeFinder())->findFirstInstanceOf($test->class, Expr\Assign::class) !== null;
            $test->class = $assigns || $test->class instanceof Scalar ? $test->class : self::inMatch($test->class);
        } elseif ($test instanceof Expr\BinaryOp) {
            $test->left = self::asCall($test->left, [$test->right]);
            $test->right = self::asCall($test->right, [$test->left]);
        } elseif ($test instanceof Expr\Match_) {
            $names = array_map(static fn(MatchArm $arm): array => $arm->conds ?? [], $test->arms);
            $test->cond = self::asCall($test->cond, array_merge(...$names));
        } elseif ($test instanceof Stmt\Switch_) {
            $test->cond = self::asCall($test->cond, array_filter(array_column($test->cases, 'cond')));
        }
    }

    /**
     * Turns `$value::class` into `get_class($value)`, if it is compared with the name of our class.
     *
     * @param array<Expr> $names
     */
    private static function asCall(Expr $operand, array $names): Expr
    {
        [$value, $place] = [NamedClasses::classIn($operand), self::placeOf($operand)];
        $ours = array_filter(array_map(NamedClasses::classIn(...), $names), TestedClasses::isCurried(...));
        return $value instanceof Expr && $ours !== []
            ? new Expr\FuncCall(new Name\FullyQualified('get_class'), [new Node\Arg($value)], $place)
            : $operand;
    }

    private static function inMatch(Expr $class): Expr
    {
        $place = self::placeOf($class);
        return new Expr\Match_(new Scalar\Int_(0, $place), [new MatchArm(null, $class, $place)], $place);
    }

    /** @return array<string, int> */
    private static function placeOf(Node $node): array
    {
        return ['startLine' => $node->getStartLine(), 'endLine' => $node->getEndLine()];
    }
}
