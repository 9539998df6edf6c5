<?php

declare(strict_types=1);

namespace Curry\PHPStan\Narrowing;

use Curry\PHPStan\Closures\Body;
use PhpParser\Node;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\Variable;
use PhpParser\NodeFinder;

/** Writes a test that stands in a call of ours as the condition that one would write by hand. */
final class Conditions
{
    /**
     * @param non-empty-list<string> $names the variables that are to hold the test's arguments
     * @return list<Expr> as much as can be written of what is true if the test has that outcome
     */
    public static function of(Expr $test, bool $passes, array $names): array
    {
        if ($test instanceof Expr\Closure || $test instanceof Expr\ArrowFunction) {
            return self::written(Body::conditionOf($test), Body::parametersOf($test), $passes, $names);
        }
        if (!$test instanceof Expr\FuncCall || !$test->name instanceof Node\Name) {
            return [];
        }
        $args = array_filter($test->args, static fn(Node $arg): bool => $arg instanceof Node\Arg && !$arg->unpack);
        if ($args === [] || $args !== $test->args) {
            return [];
        }
        [$values, $object] = [array_column($args, 'value'), new Variable('the object')];
        $name = $values[0] instanceof Node\Scalar\String_ ? $values[0]->value : '';
        $ofMember = static fn(Expr $use): array => self::written($use, ['the object'], $passes, $names);
        return match ($test->name->toLowerString()) {
            'curry\method' => $name === '' ? [] : $ofMember(new Expr\MethodCall($object, $name, array_slice($args, 1))),
            'curry\property' => $name === '' ? [] : $ofMember(new Expr\PropertyFetch($object, $name)),
            'curry\negate' => self::of($values[0], !$passes, $names),
            'curry\all_of' => $passes ? self::ofAll($values, true, $names) : [],
            'curry\any_of' => $passes ? [] : self::ofAll($values, false, $names),
            default => [],
        };
    }

    /**
     * @param array<Expr> $tests
     * @param non-empty-list<string> $names
     * @return list<Expr>
     */
    public static function ofAll(array $tests, bool $passes, array $names): array
    {
        $conditionsOf = static fn(Expr $test): array => self::of($test, $passes, $names);
        return array_merge(...array_map($conditionsOf, array_values($tests)));
    }

    /**
     * @param list<string> $parameters what the condition calls the arguments
     * @param non-empty-list<string> $names
     * @return list<Expr>
     */
    private static function written(?Expr $condition, array $parameters, bool $passes, array $names): array
    {
        if ($condition === null || (new NodeFinder())->findFirstInstanceOf($condition, Node\FunctionLike::class)) {
            return [];
        }
        // What the test has captured must not be taken for an argument.
        if (array_intersect(array_diff(Body::variablesIn($condition), $parameters), $names) !== []) {
            return [];
        }
        $newNames = array_pad(array_slice($names, 0, count($parameters)), count($parameters), 'not given');
        $condition = self::renamed($condition, array_combine($parameters, $newNames));
        return [$passes ? $condition : new Expr\BooleanNot($condition)];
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
