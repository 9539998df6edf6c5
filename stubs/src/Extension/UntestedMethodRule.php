<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use Curry\PHPStan\Model\Tested;
use PhpParser\Node;
use PhpParser\Node\Expr\MethodCall;
use PHPStan\Analyser\Scope;
use PHPStan\Node\MethodCallableNode;
use PHPStan\Rules\Rule;
use PHPStan\Rules\RuleErrorBuilder;
use PHPStan\Type\Type;
use PHPStan\Type\VerbosityLevel;

/**
 * Reports one of our methods on a Closure that is tested only elsewhere in the function. Below level 7, PHPStan lets
 * that pass, because the value's type is a union of which one member has the method.
 *
 * @implements Rule<MethodCall|MethodCallableNode>
 */
final class UntestedMethodRule implements Rule
{
    /** @param class-string<MethodCall|MethodCallableNode> $nodeType for `describe()` or for `describe(...)` */
    public function __construct(private readonly Calls $calls, private readonly string $nodeType)
    {
    }

    public function getNodeType(): string
    {
        return $this->nodeType;
    }

    public function processNode(Node $node, Scope $scope): array
    {
        $call = $node instanceof MethodCall ? $node : $node->getOriginalNode();
        if (!$call->name instanceof Node\Identifier) {
            return [];
        }
        $name = $call->name->name;
        $type = in_array(strtolower($name), TestSyntax::METHODS, true) ? $scope->getType($call->var) : null;
        if ($type === null || !Tested::is($type)) {
            return [];
        }
        [$check, $has] = [$this->calls->check($scope), static fn(Type $each): bool => $each->hasMethod($name)->yes()];
        [$asTested, $asDeclared] = [$check->partToCheck($type, $has), $check->partToCheck($type->declared, $has)];
        if ($asTested === null || $asDeclared === null || !$has($asTested) || $has($asDeclared)) {
            return [];
        }
        $message = "Call to an undefined method {$asDeclared->describe(VerbosityLevel::typeOnly())}::$name().";
        return [RuleErrorBuilder::message($message)->identifier('method.notFound')->build()];
    }
}
