<?php

// Shows that PHPStan would report a use of its internals in the extension's source, which has this namespace.

declare(strict_types=1);

namespace Curry\PHPStan\Type;

use PHPStan\Analyser\MutatingScope;
use PHPStan\Analyser\Scope;

function leaveCall(Scope $scope): Scope
{
    if (!$scope instanceof MutatingScope) { // error: not covered by backward compatibility promise
        return $scope;
    }
    return $scope->popInFunctionCall(); // error: not covered by backward compatibility promise
}
