<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use Curry\PHPStan\Model\Body;
use Curry\PHPStan\Model\Conditions;
use Curry\PHPStan\Model\Narrowing;
use PhpParser\Node;
use PhpParser\Node\Expr;
use PhpParser\NodeFinder;
use PhpParser\NodeVisitorAbstract;
use PHPStan\Analyser\Scope;
use PHPStan\Type\ExpressionTypeResolverExtension;
use PHPStan\Type\Type;

/** Lets a closure in when(), all_of() or any_of() know what the tests before it have said of its argument's members. */
final class GuardedClosures extends NodeVisitorAbstract implements ExpressionTypeResolverExtension
{
    private const CONDITION = 'curry.condition';

    public function getType(Expr $expr, Scope $scope): ?Type
    {
        $condition = $expr->getAttribute(self::CONDITION);
        return $condition instanceof Expr && !$scope->hasExpressionType($expr)->yes()
            ? Narrowing::remembered($expr, $condition, $scope)
            : null;
    }

    public function leaveNode(Node $node): ?Node
    {
        $function = Syntax::functionNameOf($node);
        $values = $function !== null && str_starts_with($function, 'curry\\') ? self::valuesOf($node) : [];
        if ($function === 'curry\when') {
            $tests = array_filter([$values['test'] ?? $values[0] ?? null]);
            self::mark($values['then'] ?? $values[1] ?? null, $tests, true);
            self::mark($values['else'] ?? $values[2] ?? null, $tests, false);
        } elseif ($function === 'curry\all_of' || $function === 'curry\any_of') {
            foreach (array_values($values) as $position => $value) {
                self::mark($value, array_slice($values, 0, $position), $function === 'curry\all_of');
            }
        }
        return null;
    }

    /** @return array<int|string, Expr> by position or name */
    private static function valuesOf(Node $call): array
    {
        $values = [];
        foreach ($call instanceof Expr\CallLike ? Syntax::argumentsOf($call) ?? [] : [] as $position => $arg) {
            $values[$arg->name->name ?? $position] = $arg->value;
        }
        return $values;
    }

    /** @param array<Expr> $tests */
    private static function mark(?Expr $closure, array $tests, bool $passes): void
    {
        if (!$closure instanceof Expr\Closure && !$closure instanceof Expr\ArrowFunction) {
            return;
        }
        $names = Body::parametersOf($closure);
        $condition = $names === [] ? null : Conditions::ofAll($tests, $passes, $names);
        if ($condition === null) {
            return;
        }
        $end = Body::firstChangeOf($closure);
        $isMember = static fn(Node $node): bool => Syntax::objectOf($node) !== null && $node->getEndFilePos() <= $end
            && array_intersect(Body::variablesIn($node), $names) !== [];
        foreach ((new NodeFinder())->find($closure->getStmts(), $isMember) as $member) {
            $inner = $member->getAttribute(self::CONDITION);
            $member->setAttribute(self::CONDITION, Conditions::both($condition, $inner));
        }
    }
}
