<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use Curry\PHPStan\Model\Body;
use Curry\PHPStan\Model\Narrowing;
use PhpParser\Node;
use PhpParser\Node\Expr;
use PhpParser\NodeFinder;
use PHPStan\Analyser\Scope;
use PHPStan\Node\Printer\ExprPrinter;
use PHPStan\Type\Type;

/** One use of a property or a method in a closure, of which a test before that closure may have said something. */
final class GuardedMember
{
    /**
     * @param array<Expr> $conditions
     * @param array<Expr\CallLike> $calls those before it that change its object, if they have side effects
     */
    private function __construct(
        private readonly Expr $use,
        private readonly array $conditions,
        private readonly array $calls,
    ) {
    }

    /**
     * Null if no condition is about it, or if the closure has assigned to it by then. PHPStan forgets alike.
     *
     * @param list<Expr> $conditions
     */
    public static function of(Expr $use, Node\FunctionLike $closure, array $conditions, ExprPrinter $printer): ?self
    {
        $finder = new NodeFinder();
        $textOf = static fn(Expr $value): string => Syntax::textOf($value, $printer);
        $isAmong = static fn(array $some, array $others): bool
            => array_intersect(array_map($textOf, array_filter($some)), array_map($textOf, $others)) !== [];
        $inside = array_slice($finder->findInstanceOf($use, Expr::class), 1);
        $isGiven = static fn(Node $node): bool => $node instanceof Expr\CallLike
            && $isAmong([Syntax::objectOf($node), ...Syntax::argumentValuesOf($node)], $inside);
        // A call may assert something of any member of what it is given.
        $isAbout = static fn(Node $node): bool => $isGiven($node)
            || ($node instanceof Expr && Syntax::objectOf($node) !== null && $isAmong([$node], [$use]));
        $conditions = array_filter($conditions, static fn(Expr $each) => $finder->findFirst($each, $isAbout) !== null);
        $before = $conditions === [] ? [] : Body::before($use, $closure);
        $assigned = array_merge(...array_map(Body::assignedBy(...), $before));
        // A method may read any property of its object.
        $changed = [...$assigned, ...$use instanceof Expr\CallLike ? array_map(Syntax::objectOf(...), $assigned) : []];
        $needed = [$use, ...$inside, ...$finder->findInstanceOf($conditions, Expr\Variable::class)];
        $calls = array_filter($before, static fn(Node $node) => $node instanceof Expr\CallLike && $isGiven($node));
        return $conditions === [] || $isAmong($changed, $needed) ? null : new self($use, $conditions, $calls);
    }

    public function typeIn(Scope $scope, HelperCalls $helperCalls): ?Type
    {
        foreach ($this->calls as $call) {
            if ($helperCalls->reflect($call, $scope)?->hasSideEffects()->yes()) {
                return null;
            }
        }
        return Narrowing::remembered($this->use, $this->conditions, $scope);
    }
}
