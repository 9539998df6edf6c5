<?php

declare(strict_types=1);

namespace Curry\PHPStan\Analyser;

use PhpParser\Node\Expr;
use PHPStan\Analyser\Scope;
use PHPStan\Type\ExpressionTypeResolverExtension;
use PHPStan\Type\Type;

/** Gives PHPStan the types of calls. */
final class CallTypes implements ExpressionTypeResolverExtension
{
    public function __construct(private readonly Calls $calls)
    {
    }

    public function getType(Expr $expr, Scope $scope): ?Type
    {
        // PHPStan remembers what a condition has said of a call, such as that it is not null.
        $isOpen = $expr instanceof Expr\CallLike && !$scope->hasExpressionType($expr)->yes();
        return $isOpen ? $this->calls->evaluate($expr, $this->calls->check($scope)) : null;
    }
}
