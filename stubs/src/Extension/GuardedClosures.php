<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use Curry\PHPStan\Model\Body;
use Curry\PHPStan\Model\Conditions;
use PhpParser\Node;
use PhpParser\Node\Expr;
use PhpParser\NodeFinder;
use PhpParser\NodeVisitorAbstract;
use PHPStan\Analyser\Scope;
use PHPStan\Node\Printer\ExprPrinter;
use PHPStan\Type\ExpressionTypeResolverExtension;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;

/** Lets a closure in when(), all_of() or any_of() know what the tests before it have said of its argument's members. */
final class GuardedClosures extends NodeVisitorAbstract implements ExpressionTypeResolverExtension
{
    private const GUARDED = 'curry.guarded';

    public function __construct(private readonly ExprPrinter $printer, private readonly HelperCalls $helperCalls)
    {
    }

    public function getType(Expr $expr, Scope $scope): ?Type
    {
        $members = $expr->getAttribute(self::GUARDED, []);
        $typeOf = fn(GuardedMember $member): ?Type => $member->typeIn($scope, $this->helperCalls);
        $isOpen = $members !== [] && !$scope->hasExpressionType($expr)->yes();
        $types = $isOpen ? array_filter(array_map($typeOf, $members)) : [];
        return $types === [] ? null : TypeCombinator::intersect(...$types);
    }

    public function leaveNode(Node $node): ?Node
    {
        $function = Syntax::functionNameOf($node);
        $values = $function !== null && str_starts_with($function, 'curry\\') ? self::valuesOf($node) : [];
        if ($function === 'curry\when') {
            $tests = array_filter([$values['test'] ?? $values[0] ?? null]);
            $this->mark($values['then'] ?? $values[1] ?? null, $tests, true);
            $this->mark($values['else'] ?? $values[2] ?? null, $tests, false);
        } elseif ($function === 'curry\all_of' || $function === 'curry\any_of') {
            foreach (array_values($values) as $position => $value) {
                $this->mark($value, array_slice($values, 0, $position), $function === 'curry\all_of');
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

    /** @return array<Node\FunctionLike> those in a function that get its very arguments */
    private static function closuresIn(Expr $function): array
    {
        $values = self::valuesOf($function);
        $given = match (Syntax::functionNameOf($function)) {
            'pipe', 'curry\pipe' => array_slice($values, 0, 1),
            'compose', 'curry\compose' => array_slice($values, -1),
            'curry\when', 'curry\all_of', 'curry\any_of', 'curry\negate', 'curry\tap' => $values,
            default => [],
        };
        return $function instanceof Node\FunctionLike
            ? [$function]
            : array_merge(...array_map(self::closuresIn(...), array_values($given)));
    }

    /** @param array<Expr> $tests */
    private function mark(?Expr $function, array $tests, bool $passes): void
    {
        foreach ($function === null ? [] : self::closuresIn($function) as $closure) {
            $names = Body::parametersOf($closure);
            $conditions = $names === [] ? [] : Conditions::ofAll($tests, $passes, $names);
            $isMember = static fn(Node $node): bool => $conditions !== [] && Syntax::objectOf($node) !== null;
            foreach ((new NodeFinder())->findInstanceOf($closure->getStmts() ?? [], Expr::class) as $use) {
                if ($isMember($use) && $member = GuardedMember::of($use, $closure, $conditions, $this->printer)) {
                    $use->setAttribute(self::GUARDED, [$member, ...$use->getAttribute(self::GUARDED, [])]);
                }
            }
        }
    }
}
