<?php

declare(strict_types=1);

namespace Curry\PHPStan\Rules;

use Curry\PHPStan\Analyser\Calls;
use Curry\PHPStan\Analyser\Syntax;
use PhpParser\Node;
use PhpParser\Node\Expr;
use PHPStan\Analyser\Scope;
use PHPStan\Rules\Rule;

/**
 * Reports the mistakes in calls.
 *
 * @implements Rule<Expr\CallLike>
 */
final class CallRule implements Rule
{
    public function __construct(private readonly Calls $calls)
    {
    }

    public function getNodeType(): string
    {
        return Expr\CallLike::class;
    }

    public function processNode(Node $node, Scope $scope): array
    {
        $errors = [];
        $check = $this->calls->check($scope, static function (Problem $problem) use (&$errors): void {
            $errors[$problem->message] = $problem->asError();
        });
        $this->calls->evaluate($node, $check);
        if (Syntax::functionNameOf($node) === 'json_encode') {
            foreach (Syntax::argumentValuesOf($node) as $value) {
                Json::check($scope->getType($value), $check);
            }
        }
        return array_values($errors);
    }
}
