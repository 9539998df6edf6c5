<?php

declare(strict_types=1);

namespace NewerSyntax;

use Curry\PHPStan\Analyser\Calls;
use Curry\PHPStan\Analyser\Surroundings;
use Curry\PHPStan\Rules\CallRule;
use LogicException;
use PhpParser\Node;
use PhpParser\Node\Expr\FuncCall;
use PhpParser\Node\VariadicPlaceholder;
use PHPStan\Analyser\Scope;
use PHPStan\Rules\Rule;

/**
 * Shows each call to the extension once more, with a placeholder added. Such a node refuses getArgs().
 *
 * @implements Rule<FuncCall>
 */
final class PartialApplication implements Rule
{
    public function __construct(private readonly Calls $calls)
    {
    }

    public function getNodeType(): string
    {
        return FuncCall::class;
    }

    public function processNode(Node $node, Scope $scope): array
    {
        $partial = new class (clone $node->name, [...$node->args, new VariadicPlaceholder()]) extends FuncCall {
            public function isFirstClassCallable(): bool
            {
                return false;
            }

            public function getArgs(): array
            {
                throw new LogicException('A partial application has no plain arguments.');
            }
        };
        (new Surroundings())->enterNode($partial);
        return (new CallRule($this->calls))->processNode($partial, $scope);
    }
}
