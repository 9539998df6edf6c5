<?php

declare(strict_types=1);

namespace Curry\PHPStan\Narrowing;

use Closure;
use PhpParser\Node;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\Variable;
use PhpParser\Node\Name;
use PhpParser\Node\Param;
use PhpParser\NodeFinder;
use PHPStan\Analyser\Scope;
use PHPStan\Type\Type;

/** What a test has said of the members of an object, which the object's type cannot hold. */
final class Guard
{
    private const SUBJECT = 'tested object';

    /** @param list<Expr> $conditions */
    private function __construct(
        private readonly array $conditions,
        private readonly Scope $scope,
        public readonly string $identity,
    ) {
    }

    /** Null if the test, which is written in that scope, cannot be read. */
    public static function of(Expr $test, bool $passes, Scope $scope): ?self
    {
        $conditions = Conditions::of($test, $passes, [self::SUBJECT]);
        return $conditions === [] ? null : new self($conditions, $scope, "{$test->getStartFilePos()} $passes");
    }

    /** Whether it tests for a member, whose name may be in a variable. */
    public function asksForMember(): bool
    {
        $asks = static fn(Node $node): bool => $node instanceof Name
            && in_array($node->toLowerString(), ['method_exists', 'property_exists', 'is_callable'], true);
        return (new NodeFinder())->findFirst($this->conditions, $asks) !== null;
    }

    /**
     * Null if the test says nothing of that member.
     *
     * @param Closure(Expr): Expr $read writes the use of the member
     */
    public function typeOf(Closure $read, Type $object): ?Type
    {
        $scope = Narrowing::enter($this->scope, [new Param(new Variable(self::SUBJECT))], [$object]);
        $member = $read(new Variable(self::SUBJECT));
        return $scope === null ? null : Narrowing::remembered($member, $this->conditions, $scope);
    }
}
