<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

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
        return $this->calls->evaluate($expr, $scope);
    }
}
