<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use Closure;
use PhpParser\Node;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\FuncCall;
use PHPStan\Analyser\Error;
use PHPStan\Analyser\IgnoreErrorExtension;
use PHPStan\Analyser\Scope;
use PHPStan\Node\ClosureReturnStatementsNode;
use PHPStan\Node\InArrowFunctionNode;
use PHPStan\Node\ReturnStatement;

/** Drops the errors of PHPStan's own rules that do not hold with the extension loaded. */
final class FalseErrors implements IgnoreErrorExtension
{
    /** An error has its types only as text. */
    private const DECLARED_FOR_CLOSURE = '~
        (?:expects|should\ return|::\$\w+\ \()\ ?\(?Closure(?:\(.*\):\ .+?)?\)?(\|null)?\)?
        (?:,|\ but\ returns|\ does\ not\ accept)
        \ Curry\\\\CurriedFunction(<(?:[^<>]|(?2))*>)?(?(1)(?:\|null)?)(?:\ given)?\.$~x';

    public function __construct(private readonly Calls $calls)
    {
    }

    public function shouldIgnore(Error $error, Node $node, Scope $scope): bool
    {
        // To PHPStan, Closure is final, so that it has no subclass.
        $isDeclaredForClosure = static fn(): bool => preg_match(self::DECLARED_FOR_CLOSURE, $error->getMessage()) === 1;
        return match ($error->getIdentifier()) {
            'function.notFound' => $node instanceof FuncCall && $this->calls->isBarePlaceholder($node, $scope),
            // A plain value may stand for a reference, and a name may fill the hole that the same call made.
            'argument.byRef' => self::callsOurs($node, $scope),
            'argument.duplicate' => self::callsOurs($node, $scope) && !self::repeatsName($node),
            'argument.type', 'assign.propertyType' => $isDeclaredForClosure(),
            'return.type' => $isDeclaredForClosure() || self::returnsWhatItDeclares($node, $scope),
            // The rule asks for the function's result for all arguments, and the call's type has that for these.
            'argument.templateType' => $node instanceof Expr\CallLike
                && $this->calls->evaluate($node, $this->calls->check($scope)) !== null,
            'instanceof.alwaysFalse' => str_contains($error->getMessage(), ' Curry\CurriedFunction and Closure '),
            default => false,
        };
    }

    /** PHPStan holds a closure that we have typed to the result that it inferred without those types. */
    private static function returnsWhatItDeclares(Node $node, Scope $scope): bool
    {
        [$closure, $returns] = match (true) {
            // @phpstan-ignore phpstanApi.instanceofAssumption
            $node instanceof InArrowFunctionNode => [$node->getOriginalNode(), [[$node->getOriginalNode(), $scope]]],
            // @phpstan-ignore phpstanApi.instanceofAssumption
            $node instanceof ClosureReturnStatementsNode => [$node->getClosureExpr(), array_map(
                static fn(ReturnStatement $each): array => [$each->getReturnNode(), $each->getScope()],
                $node->getReturnStatements(),
            )],
            default => [null, []],
        };
        if ($closure === null || !ClosureParameters::hasTyped($closure)) {
            return false;
        }
        $declared = $scope->getFunctionType($closure->returnType, false, false);
        foreach ($returns as [$return, $there]) {
            if ($return->expr !== null && !$declared->isSuperTypeOf($there->getType($return->expr))->yes()) {
                return false;
            }
        }
        return true;
    }

    /** PHP itself refuses that, whatever is called. */
    private static function repeatsName(Node $node): bool
    {
        $args = $node instanceof FuncCall ? Syntax::argumentsOf($node) ?? [] : [];
        $names = array_map(strval(...), array_filter(array_column($args, 'name')));
        return array_unique($names) !== $names;
    }

    private static function callsOurs(Node $node, Scope $scope): bool
    {
        return $node instanceof FuncCall && $node->name instanceof Expr
            && Calls::mayBeCurried($scope->getType($node->name));
    }
}
