<?php

declare(strict_types=1);

namespace Curry\PHPStan\Closures;

use Curry\PHPStan\Analyser\Calls;
use Curry\PHPStan\Analyser\Syntax;
use Curry\PHPStan\Reflection\Arguments;
use Curry\PHPStan\Reflection\Parameter;
use PhpParser\Node;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\ArrowFunction;
use PhpParser\Node\Expr\FuncCall;
use PHPStan\Analyser\Scope;
use PHPStan\Reflection\FunctionReflection;
use PHPStan\Reflection\ParameterReflection;
use PHPStan\Rules\Rule;
use PHPStan\Type\CallableType;
use PHPStan\Type\FunctionParameterClosureTypeExtension;
use PHPStan\Type\MixedType;
use PHPStan\Type\Type;

/**
 * Tells PHPStan what a closure gets that is written in a call of ours, so that it checks the body with that.
 *
 * @implements Rule<FuncCall>
 */
final class ClosureParameters implements FunctionParameterClosureTypeExtension, Rule
{
    public function __construct(private readonly ClosureArguments $closures)
    {
    }

    public function isFunctionSupported(FunctionReflection $functionReflection, ParameterReflection $parameter): bool
    {
        return Calls::isOurs($functionReflection);
    }

    public function getTypeFromFunctionCall(
        FunctionReflection $functionReflection,
        FuncCall $functionCall,
        ParameterReflection $parameter,
        Scope $scope,
    ): ?Type {
        $nameOf = static fn(ParameterReflection $each): string => $each->getName();
        $names = array_map($nameOf, $functionReflection->getVariants()[0]->getParameters());
        // PHPStan has put named arguments in their places.
        $position = (int) array_search($parameter->getName(), $names, true);
        $args = array_slice(Syntax::argumentsOf($functionCall) ?? [], $position, $parameter->isVariadic() ? null : 1);
        $closures = array_filter(array_column($args, 'value'), static fn(Expr $value): bool
            => $value instanceof Node\FunctionLike);
        $observer = $this->closures->observe($functionCall, $scope);
        // PHPStan does not say which of a variadic parameter's closures it asks for.
        if (count($closures) !== 1) {
            self::markAsCalled($closures, $observer);
            return null;
        }
        $types = $observer->argumentsOf(reset($closures));
        $parameters = array_map(static fn(Type $type): Parameter => new Parameter('', $type), $types);
        return $types === [] ? null : new CallableType($parameters, new MixedType(), false);
    }

    public function getNodeType(): string
    {
        return FuncCall::class;
    }

    /** PHPStan asks only for the arguments of a call by name. A rule sees any call before its closures. */
    public function processNode(Node $node, Scope $scope): array
    {
        $asked = $node->name instanceof Expr ? [] : array_column(Syntax::argumentsOf($node) ?? [], 'value');
        $isLeftOut = static fn(Expr $closure): bool => !in_array($closure, $asked, true);
        $closures = array_filter($this->closures->of($node, $scope), $isLeftOut);
        if ($closures !== []) {
            self::markAsCalled($closures, $this->closures->observe($node, $scope));
        }
        return [];
    }

    /**
     * Gives each the attribute of a closure that is called where it stands. The stable API cannot tell apart the
     * closures of one variadic parameter. If PHPStan renames these attributes, such closures need their types.
     *
     * @param array<Expr> $closures
     */
    private static function markAsCalled(array $closures, Observer $observer): void
    {
        foreach ($closures as $closure) {
            $attribute = $closure instanceof ArrowFunction ? 'arrowFunctionCallArgs' : 'closureCallArgs';
            $closure->setAttribute($attribute, (new Arguments($observer->argumentsOf($closure)))->toNodes() ?: null);
        }
    }
}
