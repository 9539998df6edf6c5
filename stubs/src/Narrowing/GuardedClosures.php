<?php

declare(strict_types=1);

namespace Curry\PHPStan\Narrowing;

use Curry\PHPStan\Analyser\HelperCalls;
use Curry\PHPStan\Analyser\Syntax;
use Curry\PHPStan\Closures\Body;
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
        if ($members === [] || $scope->hasExpressionType($expr)->yes()) {
            return null;
        }
        $use = clone $expr;
        $use->setAttribute(self::GUARDED, []);
        $plain = $scope->getType($use);
        $narrow = fn(GuardedMember $member): Type => $member->narrow($use, $plain, $scope, $this->helperCalls);
        $types = array_filter(array_map($narrow, $members), static fn(Type $type): bool => $type !== $plain);
        return $types === [] ? $plain : TypeCombinator::intersect(...$types);
    }

    public function leaveNode(Node $node): ?Node
    {
        $function = Syntax::functionNameOf($node);
        $values = $function !== null && str_starts_with($function, 'curry\\') ? Syntax::valuesByPlace($node) : [];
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

    /**
     * The closures in a function that get its very arguments.
     *
     * @param bool $isFirst whether no method can have run before it
     * @return iterable<array{Node\FunctionLike, bool}> each with the same answer for itself
     */
    private static function closuresIn(Expr $function, bool $isFirst = true): iterable
    {
        if ($function instanceof Node\FunctionLike) {
            yield [$function, $isFirst];
        }
        [$name, $values] = [Syntax::functionNameOf($function), Syntax::valuesByPlace($function)];
        $given = match ($name) {
            'pipe', 'curry\pipe', 'curry\negate', 'curry\tap', 'curry\memoize' => array_slice($values, 0, 1),
            'compose', 'curry\compose' => array_slice($values, -1),
            'curry\when', 'curry\all_of', 'curry\any_of', 'combine', 'curry\combine' => $values,
            default => Syntax::branchesOf($function),
        };
        $callsMethod = static fn(Node $node): bool => $node instanceof Expr\MethodCall
            || $node instanceof Expr\NullsafeMethodCall || Syntax::functionNameOf($node) === 'curry\method';
        foreach (array_values($given) as $position => $part) {
            yield from self::closuresIn($part, $isFirst);
            $runsBeforeNext = $name !== null && ($name !== 'curry\when' || $position === 0);
            $isFirst = $isFirst && !($runsBeforeNext && (new NodeFinder())->findFirst($part, $callsMethod));
        }
    }

    /** @param array<Expr> $tests */
    private function mark(?Expr $function, array $tests, bool $passes): void
    {
        foreach ($function === null ? [] : self::closuresIn($function) as [$closure, $isFirst]) {
            $names = Body::parametersOf($closure);
            $conditions = $names === [] ? [] : Conditions::ofAll($tests, $passes, $names);
            $changes = $isFirst && $conditions !== [] ? new Changes($closure, $this->printer) : null;
            foreach ($conditions === [] ? [] : self::membersIn($closure, Body::variablesIn(...$conditions)) as $use) {
                if ($member = GuardedMember::of($use, $conditions, $changes, $this->printer)) {
                    $use->setAttribute(self::GUARDED, [$member, ...$use->getAttribute(self::GUARDED, [])]);
                }
            }
        }
    }

    /**
     * @param list<string> $names
     * @return list<Expr> but for those in an inner function that has a parameter of one of these names
     */
    private static function membersIn(Node\FunctionLike $closure, array $names): array
    {
        [$members, $skipped] = [[], -1];
        foreach ((new NodeFinder())->findInstanceOf($closure->getStmts() ?? [], Node::class) as $node) {
            if ($node instanceof Node\FunctionLike && array_intersect(Body::parametersOf($node), $names) !== []) {
                $skipped = max($skipped, $node->getEndFilePos());
            } elseif ($node instanceof Expr && Syntax::objectOf($node) && $node->getStartFilePos() > $skipped) {
                $members[] = $node;
            }
        }
        return $members;
    }
}
