<?php

declare(strict_types=1);

namespace Curry\PHPStan\Analyser;

use PhpParser\Node;
use PhpParser\Node\Arg;
use PhpParser\Node\Expr;
use PHPStan\Node\Printer\ExprPrinter;

/** Reads calls as they are written. */
final class Syntax
{
    /** @return list<Arg>|null null for `f(...)` and for `f(?)`, which only make a closure */
    public static function argumentsOf(Expr\CallLike $call): ?array
    {
        $args = array_filter($call->getRawArgs(), static fn(Node $arg): bool => $arg instanceof Arg);
        return count($args) === count($call->getRawArgs()) ? array_values($args) : null;
    }

    /** @return list<Expr> nothing if it is no call */
    public static function argumentValuesOf(Node $node): array
    {
        return array_column($node instanceof Expr\CallLike ? self::argumentsOf($node) ?? [] : [], 'value');
    }

    /** @return array<int|string, Expr> by position or name; nothing if it is no call */
    public static function valuesByPlace(Node $call): array
    {
        $values = [];
        foreach ($call instanceof Expr\CallLike ? self::argumentsOf($call) ?? [] : [] as $position => $arg) {
            $values[$arg->name->name ?? $position] = $arg->value;
        }
        return $values;
    }

    /** In lower case, if it calls a function by name. */
    public static function functionNameOf(Node $node): ?string
    {
        return $node instanceof Expr\FuncCall && $node->name instanceof Node\Name ? $node->name->toLowerString() : null;
    }

    /** Equal for two that a scope narrows as one. It prints a copy, because PHPStan keeps the text in the node. */
    public static function textOf(Expr $value, ExprPrinter $printer): string
    {
        return str_replace('?->', '->', $printer->printExpr(clone $value));
    }

    /** What it reads a property of, or calls a method of. */
    public static function objectOf(Node $node): ?Expr
    {
        $isMember = $node instanceof Expr\PropertyFetch || $node instanceof Expr\NullsafePropertyFetch
            || $node instanceof Expr\MethodCall || $node instanceof Expr\NullsafeMethodCall;
        return $isMember ? $node->var : null;
    }

    /** @return array<Expr> the values of which it chooses one */
    public static function branchesOf(Node $node): array
    {
        return match (true) {
            $node instanceof Expr\Ternary => [$node->if ?? $node->cond, $node->else],
            $node instanceof Expr\BinaryOp\Coalesce => [$node->left, $node->right],
            $node instanceof Expr\Match_ => array_column($node->arms, 'body'),
            default => [],
        };
    }

    /** @return list<Expr> its arguments, with the items in place of an array that is written out */
    public static function valuesIn(Expr\CallLike $call): array
    {
        $valuesOf = static fn(Arg $arg): array
            => $arg->value instanceof Expr\Array_ && !array_filter(array_column($arg->value->items, 'unpack'))
                ? array_column($arg->value->items, 'value')
                : [$arg->value];
        return array_merge(...array_map($valuesOf, self::argumentsOf($call) ?? []));
    }
}
