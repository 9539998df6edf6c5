<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use PhpParser\Node\Expr;

/** The calls with one value that start from the same object, as `$router->get()->with($value)` does from `$router`. */
final class CallGroup
{
    /** @var array<string, list<string>> the classes that they assert, by the type that the object had */
    public array $asserted = [];

    /**
     * @param Expr|null $start null for functions and static methods
     * @param list<Expr\CallLike> $calls
     */
    public function __construct(public readonly ?Expr $start, public array $calls = [])
    {
    }

    /** From a position in the file to the nearest of them. */
    public function distanceTo(int $place): int
    {
        $nearest = PHP_INT_MAX;
        foreach ($this->calls as $call) {
            $nearest = min($nearest, max(0, $call->getStartFilePos() - $place, $place - $call->getEndFilePos()));
        }
        return $nearest;
    }

    public static function startOf(Expr $call): ?Expr
    {
        $object = Syntax::objectOf($call) ?? ($call instanceof Expr\StaticCall ? $call->class : null);
        return match (true) {
            $object instanceof Expr\CallLike => self::startOf($object),
            default => $object instanceof Expr ? $object : null,
        };
    }
}
