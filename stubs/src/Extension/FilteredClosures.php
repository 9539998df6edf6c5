<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use Curry\CurriedFunction;
use Curry\PHPStan\Model\Tested;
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
        $asTested = fn(Arg $arg): Arg => $this->asTested($arg, $scope);
        return in_array(CurriedFunction::class, $this->assertions->classesOf($tests, $scope), true)
            ? $scope->getType(new Expr\FuncCall($expr->name, array_map($asTested, $args)))
            : null;
    }

    private static function callOf(Expr $callback): ?Expr\CallLike
    {
        $name = $callback instanceof String_ ? ltrim($callback->value, '\\') : '';
        return match (true) {
            $callback instanceof Expr\CallLike => $callback->isFirstClassCallable() ? $callback : null,
            default => $name === '' ? null : new Expr\FuncCall(new FullyQualified($name)),
        };
    }

    private function asTested(Arg $arg, Scope $scope): Arg
    {
        $type = $scope->getType($arg->value);
        if ($arg->unpack || !$type->isArray()->yes()) {
            return $arg;
        }
        // A list would rebuild the union of its items, and what array_filter() gives is no list anyway.
        $items = Tested::inItems(TypeCombinator::union(...$type->getArrays()), $this->calls->check($scope));
        return new Arg(new TypeExpr($items), name: $arg->name);
    }
}
