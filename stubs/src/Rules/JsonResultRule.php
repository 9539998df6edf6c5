<?php

declare(strict_types=1);

namespace Curry\PHPStan\Rules;

use Curry\PHPStan\Analyser\Calls;
use JsonSerializable;
use PhpParser\Node;
use PhpParser\Node\Stmt\Return_;
use PHPStan\Analyser\Scope;
use PHPStan\Rules\Rule;

/**
 * Reports a lazy result that jsonSerialize() hands to json_encode().
 *
 * @implements Rule<Return_>
 */
final class JsonResultRule implements Rule
{
    public function __construct(private readonly Calls $calls)
    {
    }

    public function getNodeType(): string
    {
        return Return_::class;
    }

    public function processNode(Node $node, Scope $scope): array
    {
        $isForJson = strtolower($scope->getFunctionName() ?? '') === 'jsonserialize' && !$scope->isInAnonymousFunction()
            && $scope->getClassReflection()?->is(JsonSerializable::class);
        $errors = [];
        if ($isForJson && $node->expr !== null) {
            $note = static function (Problem $problem) use (&$errors): void {
                $errors[] = $problem->asError();
            };
            Json::check($scope->getType($node->expr), $this->calls->check($scope, $note));
        }
        return $errors;
    }
}
