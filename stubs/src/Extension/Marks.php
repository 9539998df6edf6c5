<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use PhpParser\Node;
use PhpParser\Node\Expr;
use PhpParser\Node\Identifier;

/** Notes on a tested value, which also reach the expressions that PHPStan narrows in its place. */
final class Marks
{
    private const IS_UNMARKED = 'curry.isUnmarked';

    /** PHPStan needs a written closure to keep its type, and a literal is nothing to narrow. */
    public static function suit(Expr $value): bool
    {
        return !$value instanceof Node\FunctionLike && !$value instanceof Node\Scalar && !$value instanceof Expr\Array_;
    }

    public static function set(Expr $value, string $mark, Node|bool $note = true): void
    {
        if (!self::suit($value)) {
            return;
        }
        self::holderOf($value)->setAttribute($mark, $note);
        $parts = match (true) {
            $value instanceof Expr\Assign, $value instanceof Expr\AssignOp\Coalesce => [$value->var, $value->expr],
            $value instanceof Expr\BinaryOp\Coalesce => [$value->left],
            default => [],
        };
        foreach ($parts as $part) {
            self::set($part, $mark, $note);
        }
    }

    public static function of(Expr $value, string $mark): mixed
    {
        return self::areIgnored($value) ? null : self::holderOf($value)->getAttribute($mark);
    }

    public static function areIgnored(Expr $value): bool
    {
        return $value->hasAttribute(self::IS_UNMARKED);
    }

    public static function without(Expr $value): Expr
    {
        $unmarked = clone $value;
        $unmarked->setAttribute(self::IS_UNMARKED, true);
        return $unmarked;
    }

    /** PHPStan makes a new `$a->b` of `$a?->b`, and keeps only the node of the name. */
    private static function holderOf(Expr $value): Node
    {
        $isMember = $value instanceof Expr\PropertyFetch || $value instanceof Expr\NullsafePropertyFetch
            || $value instanceof Expr\MethodCall || $value instanceof Expr\NullsafeMethodCall;
        return $isMember && $value->name instanceof Identifier ? $value->name : $value;
    }
}
