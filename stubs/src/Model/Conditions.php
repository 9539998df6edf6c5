<?php

declare(strict_types=1);

namespace Curry\PHPStan\Model;

use PhpParser\Node;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\Variable;
use PhpParser\NodeFinder;

/** Writes a test that stands in a call of ours as the condition that one would write by hand. */
final class Conditions
{
    /**
     * Null if that cannot be done.
     *
     * @param non-empty-list<string> $names the variables that are to hold the test's arguments
     */
    public static function of(Expr $test, bool $passes, array $names): ?Expr
    {
        if ($test instanceof Expr\Closure || $test instanceof Expr\ArrowFunction) {
            return self::as($passes, self::ofClosure($test, $names));
        }
        if (!$test instanceof Expr\FuncCall || !$test->name instanceof Node\Name) {
            return null;
        }
        $args = array_filter($test->args, static fn(Node $arg): bool => $arg instanceof Node\Arg && !$arg->unpack);
        if ($args === [] || $args !== $test->args) {
            return null;
        }
        [$values, $subject] = [array_column($args, 'value'), new Variable($names[0])];
        $member = count($values) === 1 && $values[0] instanceof Node\Scalar\String_ ? $values[0]->value : '';
        return match ($test->name->toLowerString()) {
            'curry\method' => $member === '' ? null : self::as($passes, new Expr\MethodCall($subject, $member)),
            'curry\property' => $member === '' ? null : self::as($passes, new Expr\PropertyFetch($subject, $member)),
            'curry\negate' => self::of($values[0], !$passes, $names),
            'curry\all_of' => $passes ? self::ofAll($values, true, $names) : null,
            'curry\any_of' => $passes ? null : self::ofAll($values, false, $names),
            default => null,
        };
    }

    /**
     * As much as can be written of each test having that outcome.
     *
     * @param array<Expr> $tests
     * @param non-empty-list<string> $names
     */
    public static function ofAll(array $tests, bool $passes, array $names): ?Expr
    {
        $all = null;
        foreach ($tests as $test) {
            $all = self::both($all, self::of($test, $passes, $names));
        }
        return $all;
    }

    public static function both(?Expr $left, ?Expr $right): ?Expr
    {
        return $left !== null && $right !== null ? new Expr\BinaryOp\BooleanAnd($left, $right) : $left ?? $right;
    }

    private static function as(bool $passes, ?Expr $condition): ?Expr
    {
        return $passes || $condition === null ? $condition : new Expr\BooleanNot($condition);
    }

    /** @param non-empty-list<string> $names */
    private static function ofClosure(Expr\Closure|Expr\ArrowFunction $test, array $names): ?Expr
    {
        [$condition, $parameters] = [Body::conditionOf($test), Body::parametersOf($test)];
        if ($condition === null || (new NodeFinder())->findFirstInstanceOf($condition, Node\FunctionLike::class)) {
            return null;
        }
        // What the test has captured must not be taken for an argument.
        if (array_intersect(array_diff(Body::variablesIn($condition), $parameters), $names) !== []) {
            return null;
        }
        $newNames = array_pad(array_slice($names, 0, count($parameters)), count($parameters), 'not given');
        return self::renamed($condition, array_combine($parameters, $newNames));
    }

    /**
     * @template T of Node
     * @param T $node
     * @param array<string, string> $names
     * @return T
     */
    private static function renamed(Node $node, array $names): Node
    {
        $copy = clone $node;
        // PHPStan keeps an expression's text in its node. These two only say how a literal is spelt.
        $copy->setAttributes(array_intersect_key($node->getAttributes(), ['kind' => true, 'rawValue' => true]));
        $copyOf = static fn(mixed $part): mixed => $part instanceof Node ? self::renamed($part, $names) : $part;
        foreach ($node->getSubNodeNames() as $part) {
            $copy->$part = is_array($node->$part) ? array_map($copyOf, $node->$part) : $copyOf($node->$part);
        }
        if ($copy instanceof Variable && is_string($copy->name)) {
            $copy->name = $names[$copy->name] ?? $copy->name;
        }
        return $copy;
    }
}
