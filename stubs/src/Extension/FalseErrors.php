<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use PhpParser\Node;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\FuncCall;
use PHPStan\Analyser\Error;
use PHPStan\Analyser\IgnoreErrorExtension;
use PHPStan\Analyser\Scope;

/** Drops the errors of PHPStan's own rules that do not hold with the extension loaded. */
final class FalseErrors implements IgnoreErrorExtension
{
    public function __construct(private readonly Calls $calls)
    {
    }

    public function shouldIgnore(Error $error, Node $node, Scope $scope): bool
    {
        return $node instanceof FuncCall && match ($error->getIdentifier()) {
            'function.notFound' => $this->calls->isBarePlaceholder($node, $scope),
            // A plain value may stand for a reference, and a name may fill the hole that the same call made.
            'argument.byRef', 'argument.duplicate' => $node->name instanceof Expr
                && Calls::curriedTypes($scope->getType($node->name)) !== null,
            default => false,
        };
    }
}
