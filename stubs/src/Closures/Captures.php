<?php

declare(strict_types=1);

namespace Curry\PHPStan\Closures;

use Curry\PHPStan\Narrowing\Narrowing;
use PhpParser\Node;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\ArrowFunction;
use PhpParser\Node\Expr\Variable;
use PhpParser\Node\Param;
use PhpParser\NodeFinder;
use PHPStan\Analyser\Scope;
use PHPStan\Type\VerbosityLevel;

/** What a closure's body knows from the place where it is written. */
final class Captures
{
    /** @var list<Expr> its variables, and whatever else a condition or an assignment has given a type */
    private readonly array $known;

    public function __construct(Expr\Closure|ArrowFunction $closure, private readonly Scope $home)
    {
        $isKnown = static fn(Node $node): bool => match (true) {
            $node instanceof Variable => is_string($node->name) && !$home->hasVariableType($node->name)->no(),
            default => $node instanceof Expr && $home->hasExpressionType($node)->yes(),
        };
        $finder = new NodeFinder();
        $this->known = array_values(array_filter($finder->findInstanceOf($closure, Expr::class), $isKnown));
    }

    /** Equal for two places that tell the closure the same. */
    public function identity(): string
    {
        $types = [];
        foreach ($this->known as $expr) {
            $types["{$expr->getStartFilePos()}-{$expr->getEndFilePos()}"]
                = $this->home->getType($expr)->describe(VerbosityLevel::cache());
        }
        return md5(serialize([$this->home->getClassReflection()?->getName(), $types]));
    }

    /**
     * An object is shared, so what was known of its members may no longer hold where the closure is called.
     *
     * @return list<string> the variables that hold such objects
     */
    public function staleAt(Scope $call): array
    {
        $isStale = fn(Expr $expr): bool => !$expr instanceof Variable && !(
            $call->hasExpressionType($expr)->yes()
            && $this->home->getType($expr)->isSuperTypeOf($call->getType($expr))->yes()
        );
        $isObject = fn(string $name): bool => $this->home->hasVariableType($name)->yes()
            && !$this->home->getVariableType($name)->isObject()->no();
        $stale = $call === $this->home ? [] : array_filter($this->known, $isStale);
        return array_values(array_filter(Body::variablesIn(...$stale), $isObject));
    }

    /** @param list<string> $names the variables that keep their types, but of whose members nothing is known then */
    public function scopeForgetting(array $names): ?Scope
    {
        $params = array_map(static fn(string $name): Param => new Param(new Variable($name)), $names);
        $types = array_map($this->home->getVariableType(...), $names);
        return $names === [] ? $this->home : Narrowing::enter($this->home, $params, $types);
    }
}
