<?php

declare(strict_types=1);

namespace Curry\PHPStan\Rules;

use Closure;
use Curry\CurriedFunction;
use Curry\PHPStan\Analyser\Calls;
use Curry\PHPStan\Analyser\HelperCalls;
use Curry\PHPStan\Analyser\Syntax;
use Curry\PHPStan\Type\CurriedType;
use Curry\PHPStan\Type\Types;
use PhpParser\Node;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\FuncCall;
use PHPStan\Analyser\Error;
use PHPStan\Analyser\IgnoreErrorExtension;
use PHPStan\Analyser\Scope;
use PHPStan\Node\ReturnStatement;
use PHPStan\Node\ReturnStatementsNode;
use PHPStan\Reflection\ParameterReflection;
use PHPStan\Reflection\ParametersAcceptor;
use PHPStan\Type\Type;

/** Drops the errors of PHPStan's own rules that do not hold with the extension loaded. */
final class FalseErrors implements IgnoreErrorExtension
{
    public function __construct(private readonly Calls $calls, private readonly HelperCalls $helperCalls)
    {
    }

    public function shouldIgnore(Error $error, Node $node, Scope $scope): bool
    {
        return match ($error->getIdentifier()) {
            'function.notFound' => $node instanceof FuncCall && $this->calls->isBarePlaceholder($node, $scope),
            // A plain value may stand for a reference, and a name may fill the hole that the same call made.
            'argument.byRef' => self::isOwedToOurs($node, $scope, self::takesReference(...)),
            'argument.duplicate' => self::isOwedToOurs($node, $scope, static fn(): bool => true)
                && !self::repeatsName($node),
            // The rule asks for the function's result for all arguments, and the call's type has that for these.
            'argument.templateType' => $node instanceof Expr\CallLike
                && $this->calls->evaluate($node, $this->calls->check($scope)) !== null
                && !$this->helperCalls->leavesOtherTemplateOpen($node, $scope),
            'assert.impossibleType' => self::assertsCurriedOfClosure($error),
            'conditionalType.alwaysFalse', 'conditionalType.alwaysTrue'
                => preg_match('~"\(?Closure\b.* is (not )?(Curry\\\\)?CurriedFunction\b~', $error->getMessage()) === 1,
            'return.unusedType' => self::mayBeReturned($error, $node),
            default => false,
        };
    }

    /** Either both classes stand alone, or both are the type of some items. */
    private static function assertsCurriedOfClosure(Error $error): bool
    {
        return preg_match('~^(.*?)\bCurriedFunction\b.* with type (.*?)\bClosure\b~', $error->getMessage(), $before)
            && (strpbrk($before[1], '<{') === false) === (strpbrk($before[2], '<{') === false);
    }

    /** Whether the type that is said to be never returned is one of the two classes, which ours passes for. */
    private static function mayBeReturned(Error $error, Node $node): bool
    {
        $isOurs = static fn(Type $part): bool => Types::isClass($part, CurriedFunction::class);
        $returnsOurs = static fn(ReturnStatement $return): bool => $return->getReturnNode()->expr !== null
            && Types::contains($return->getScope()->getType($return->getReturnNode()->expr), $isOurs);
        return $node instanceof ReturnStatementsNode
            && preg_match('~ never returns .*\b(Closure|CurriedFunction)\b~', $error->getMessage())
            && array_filter($node->getReturnStatements(), $returnsOurs) !== [];
    }

    /** PHP itself refuses that, whatever is called. */
    private static function repeatsName(Node $node): bool
    {
        $args = $node instanceof FuncCall ? Syntax::argumentsOf($node) ?? [] : [];
        $names = array_map(strval(...), array_filter(array_column($args, 'name')));
        return array_unique($names) !== $names;
    }

    private static function takesReference(ParametersAcceptor $function): bool
    {
        $isReference = static fn(ParameterReflection $each): bool => $each->passedByReference()->yes();
        return array_filter($function->getParameters(), $isReference) !== [];
    }

    /** @param Closure(ParametersAcceptor): bool $mayCause asked of each plain function that may be the one called */
    private static function isOwedToOurs(Node $node, Scope $scope, Closure $mayCause): bool
    {
        if (!$node instanceof FuncCall || !$node->name instanceof Expr) {
            return false;
        }
        $called = $scope->getType($node->name);
        $isOtherCause = static fn(Type $each): bool => !$each instanceof CurriedType && $each->isCallable()->yes()
            && array_filter($each->getCallableParametersAcceptors($scope), $mayCause) !== [];
        return Calls::mayBeCurried($called) && array_filter(Types::membersOf($called), $isOtherCause) === [];
    }
}
