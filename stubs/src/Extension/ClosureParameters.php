<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use Curry\PHPStan\Model\Arguments;
use Curry\PHPStan\Model\CurriedType;
use Curry\PHPStan\Model\Observer;
use Curry\PHPStan\Model\Parameter;
use PhpParser\Node;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\ArrowFunction;
use PhpParser\Node\Expr\FuncCall;
use PHPStan\Analyser\Scope;
use PHPStan\Reflection\FunctionReflection;
use PHPStan\Reflection\ParameterReflection;
use PHPStan\Type\CallableType;
use PHPStan\Type\FunctionParameterClosureTypeExtension;
use PHPStan\Type\MixedType;
use PHPStan\Type\Type;

/** Tells PHPStan what a closure gets that is written in a call of ours, so that it checks the body with that. */
final class ClosureParameters implements FunctionParameterClosureTypeExtension
{
    private const IS_TYPED = 'curry.isTyped';

    public function __construct(private readonly Calls $calls)
    {
    }

    public static function hasTyped(Expr $closure): bool
    {
        return $closure->hasAttribute(self::IS_TYPED);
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
        $observer = $this->observe($functionCall, $scope);
        foreach ($closures as $closure) {
            $types = $observer->argumentsOf($closure);
            $closure->setAttribute(self::IS_TYPED, true);
            if (count($closures) === 1) {
                $parameters = array_map(static fn(Type $type): Parameter => new Parameter('', $type), $types);
                return $types === [] ? null : new CallableType($parameters, new MixedType(), false);
            }
            // PHPStan does not say which of a variadic parameter's closures it asks for. So each gets the attribute
            // of a closure that is called where it stands.
            $attribute = $closure instanceof ArrowFunction ? 'arrowFunctionCallArgs' : 'closureCallArgs';
            $closure->setAttribute($attribute, (new Arguments($types))->toNodes() ?: null);
        }
        return null;
    }

    /** Runs the calls around the one that holds the closures, for as long as their result is a function of ours. */
    private function observe(FuncCall $call, Scope $scope): Observer
    {
        $observer = new Observer($this->calls->evaluate(...));
        $check = $this->calls->check($scope, observer: $observer);
        $type = $check->typeOf($call);
        while ($type instanceof CurriedType && ($user = Surroundings::userOf($call)) !== null) {
            $result = $this->calls->evaluate($user, $check);
            if ($result === null) {
                break;
            }
            [$call, $type] = [$user, $result];
        }
        // What is left is called elsewhere, with arguments that are unknown here.
        if ($type instanceof CurriedType) {
            $type->callee->call(null, $check);
        }
        return $observer;
    }
}
