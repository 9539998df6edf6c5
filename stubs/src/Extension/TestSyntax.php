<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use Closure;
use Curry\CurriedFunction;
use PhpParser\Node;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\BinaryOp;
use PhpParser\Node\Name;
use PhpParser\Node\Scalar\String_;
use PhpParser\Node\Stmt;

/** Reads tests for Closure and for CurriedFunction as they are written. */
final class TestSyntax
{
    /** Stands for CurriedFunction in a test that does not name it, but that no other Closure passes. */
    public const SUBCLASS = 'subclass';
    public const METHODS = ['describe', 'missing', 'bound'];

    /** Null for any class but those two. */
    public static function classNamedBy(?Node $name): ?string
    {
        return match ($name instanceof Name ? $name->toLowerString() : null) {
            'closure' => Closure::class,
            'curry\curriedfunction', 'curriedfunction' => CurriedFunction::class,
            default => null,
        };
    }

    /**
     * @param bool $anyMayBeOurs whether a class name that is written elsewhere may be CurriedFunction
     * @return iterable<string, array<?Expr>> a class, and the values that are tested for it
     */
    public static function testsIn(Node $node, bool $anyMayBeOurs): iterable
    {
        $arguments = Syntax::argumentValuesOf($node);
        $named = $node instanceof Expr\Instanceof_ ? [$node->class] : array_map(Syntax::classIn(...), $arguments);
        foreach (array_filter(array_map(self::classNamedBy(...), $named)) as $class) {
            yield $class => $node instanceof Expr\Instanceof_ ? [$node->expr] : $arguments;
        }
        yield self::SUBCLASS => [$node instanceof Expr\CallLike ? self::testedForSubclassBy($node) : null];
        yield CurriedFunction::class => [$anyMayBeOurs ? self::testedForAnyClassBy($node) : null];
    }

    /** @return array{Expr, int}|null its condition, and where the code ends that runs if that is true */
    public static function branchOf(Node $node): ?array
    {
        return match (true) {
            $node instanceof Stmt\If_, $node instanceof Stmt\ElseIf_
                => [$node->cond, (array_slice($node->stmts, -1)[0] ?? $node->cond)->getEndFilePos()],
            $node instanceof Expr\Ternary => [$node->cond, ($node->if ?? $node->cond)->getEndFilePos()],
            default => null,
        };
    }

    /** @return list<Expr> the values that have passed a test where the condition has this outcome */
    public static function passedIn(Node $condition, bool $outcome): array
    {
        $sigils = $outcome ? ['&&', 'and'] : ['||', 'or'];
        return match (true) {
            $condition instanceof Expr\BooleanNot => self::passedIn($condition->expr, !$outcome),
            $condition instanceof BinaryOp && in_array($condition->getOperatorSigil(), $sigils, true)
                => [...self::passedIn($condition->left, $outcome), ...self::passedIn($condition->right, $outcome)],
            !$outcome => [],
            $condition instanceof Expr\Instanceof_ => [$condition->expr],
            default => Syntax::argumentValuesOf($condition),
        };
    }

    private static function testedForSubclassBy(Expr\CallLike $call): ?Expr
    {
        [$value, $name] = Syntax::valuesIn($call) + [null, null];
        $isOne = $name !== null && match (Syntax::functionNameOf($call)) {
            'method_exists', 'is_callable' => $name instanceof String_ && in_array($name->value, self::METHODS, true),
            'is_subclass_of' => self::classNamedBy(Syntax::classIn($name)) === Closure::class,
            default => false,
        };
        return $isOne ? $value : null;
    }

    private static function testedForAnyClassBy(Node $node): ?Expr
    {
        return match (true) {
            $node instanceof Expr\Instanceof_ => $node->class instanceof Expr ? $node->expr : null,
            Syntax::functionNameOf($node) === 'is_a' => Syntax::argumentValuesOf($node)[0] ?? null,
            default => Syntax::askedForClassBy($node),
        };
    }
}
