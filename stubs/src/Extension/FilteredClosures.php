<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use Closure;
use Curry\CurriedFunction;
use Curry\PHPStan\Model\Declared;
use Curry\PHPStan\Model\DeclaredClosure;
use Curry\PHPStan\Model\Tested;
use Curry\PHPStan\Model\Types;
use PhpParser\Node\Arg;
use PhpParser\Node\Expr;
use PhpParser\Node\Name\FullyQualified;
use PhpParser\Node\Scalar\String_;
use PHPStan\Analyser\Scope;
use PHPStan\Node\Expr\TypeExpr;
use PHPStan\Type\ExpressionTypeResolverExtension;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;

/** Gives the type of `array_filter($steps, isCurried(...))`, in which the tested value is written nowhere. */
final class FilteredClosures implements ExpressionTypeResolverExtension
{
    public function __construct(private readonly Calls $calls, private readonly Assertions $assertions)
    {
    }

    public function getType(Expr $expr, Scope $scope): ?Type
    {
        // Only a written call has tests around it, and so the one that is made below does not come back here.
        $isFilter = Syntax::functionNameOf($expr) === 'array_filter' && FunctionBodies::testsAround($expr) !== null;
        if (!$isFilter || !$expr instanceof Expr\FuncCall || !Compatibility::holds()) {
            return null;
        }
        $args = Syntax::argumentsOf($expr) ?? [];
        $tests = array_map(
            static fn(Expr\CallLike $test): CallGroup => new CallGroup(null, [$test]),
            array_filter(array_map(self::callOf(...), array_column($args, 'value'))),
        );
        $classes = $this->assertions->classesOf($tests, $scope);
        $asTested = fn(Arg $arg): Arg => $this->asTested($arg, $classes, $scope);
        $tested = $classes === [] ? $args : array_map($asTested, $args);
        return $tested === $args ? null : $scope->getType(new Expr\FuncCall($expr->name, $tested));
    }

    private static function callOf(Expr $callback): ?Expr\CallLike
    {
        $name = $callback instanceof String_ ? ltrim($callback->value, '\\') : '';
        return match (true) {
            $callback instanceof Expr\CallLike => $callback->isFirstClassCallable() ? $callback : null,
            default => $name === '' ? null : new Expr\FuncCall(new FullyQualified($name)),
        };
    }

    /** @param list<string> $classes those that the callback tests for */
    private function asTested(Arg $arg, array $classes, Scope $scope): Arg
    {
        [$type, $check] = [$scope->getType($arg->value), $this->calls->check($scope)];
        if ($arg->unpack || !$type->isArray()->yes()) {
            return $arg;
        }
        // A list would rebuild the union of its items, and what array_filter() gives is no list anyway.
        $items = $arrays = TypeCombinator::union(...$type->getArrays());
        if (in_array(Closure::class, $classes, true) && Types::contains($items, Declared::is(...))) {
            $items = Declared::asClosures($items, $check);
        }
        if (in_array(CurriedFunction::class, $classes, true)) {
            $items = Tested::of($items, DeclaredClosure::mayBe(...), $check);
        }
        return $items === $arrays ? $arg : new Arg(new TypeExpr($items), name: $arg->name);
    }
}
