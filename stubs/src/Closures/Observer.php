<?php

declare(strict_types=1);

namespace Curry\PHPStan\Closures;

use Closure;
use Curry\PHPStan\Rules\Check;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\FuncCall;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;
use WeakMap;

/** Learns what the closures get that are written in one expression. */
final class Observer
{
    /** @var array<int, list<Type>> by the object id of a closure's node */
    private array $arguments = [];
    /** @var WeakMap<Expr, Type> */
    private readonly WeakMap $types;

    /** @param Closure(FuncCall, Check): ?Type $evaluate */
    public function __construct(private readonly Closure $evaluate)
    {
        $this->types = new WeakMap();
    }

    /** PHPStan keeps types by an expression's text, so it would take two closures that read alike for one. */
    public function typeOf(Expr $value, Check $check): Type
    {
        $type = $this->types[$value] ?? ($value instanceof FuncCall ? ($this->evaluate)($value, $check) : null);
        $this->assume($value, $type ??= $check->scope->getType($value));
        return $type;
    }

    /** A closure in a branch runs only if that branch is chosen, so the choice is taken to have its type. */
    public function assume(Expr $value, Type $type): void
    {
        $this->types->offsetSet($value, $type);
    }

    /** @param list<Type> $types */
    public function record(Expr $closure, array $types): void
    {
        $before = $this->arguments[spl_object_id($closure)] ?? $types;
        // A union of a lenient union with itself may come out strict.
        $merge = static fn(Type $old, Type $new): Type => $old->equals($new) ? $old : TypeCombinator::union($old, $new);
        $this->arguments[spl_object_id($closure)] = array_map($merge, $before, $types);
    }

    /** @return list<Type> none if it was not called */
    public function argumentsOf(Expr $closure): array
    {
        return $this->arguments[spl_object_id($closure)] ?? [];
    }
}
