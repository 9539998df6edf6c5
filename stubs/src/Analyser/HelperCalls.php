<?php

declare(strict_types=1);

namespace Curry\PHPStan\Analyser;

use Curry\PHPStan\Rules\Check;
use Curry\PHPStan\Type\CurriedType;
use PhpParser\Node\Arg;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\FuncCall;
use PhpParser\Node\Expr\MethodCall;
use PhpParser\Node\Identifier;
use PhpParser\Node\Name;
use PHPStan\Analyser\Scope;
use PHPStan\Reflection\ExtendedMethodReflection;
use PHPStan\Reflection\FunctionReflection;
use PHPStan\Reflection\ReflectionProvider;
use PHPStan\Type\Type;

/** Works out the calls of other functions and methods that are given a function of ours. */
final class HelperCalls
{
    public function __construct(private readonly ReflectionProvider $reflection)
    {
    }

    /** @param list<Arg> $args */
    public function evaluate(Expr\CallLike $call, array $args, Check $check): ?Type
    {
        $mayBeOurs = fn(Arg $arg): bool => $this->mayBeOurs($arg->value, $check->scope);
        if (array_filter($args, $mayBeOurs) === []) {
            return null;
        }
        // PHPStan's own rules check these arguments.
        [$callable, $check] = [$this->reflect($call, $check->scope), $check->quiet()];
        $builtIn = $callable instanceof FunctionReflection ? $callable->getName() : '';
        $result = Helpers::resultOfBuiltIn($builtIn, $args, $check);
        $plain = $result ? null : Helpers::withPlainClosures($args, $callable?->getVariants() ?? [], $check);
        return match (true) {
            $plain === null => $result,
            $call instanceof FuncCall => $check->scope->getType(new FuncCall($call->name, $plain)),
            $call instanceof MethodCall => $check->scope->getType(new MethodCall($call->var, $call->name, $plain)),
            $call instanceof Expr\StaticCall
                => $check->scope->getType(new Expr\StaticCall($call->class, $call->name, $plain)),
            default => null,
        };
    }

    /** Whether the call leaves a template open that no callback has a say in. */
    public function leavesOtherTemplateOpen(Expr\CallLike $call, Scope $scope): bool
    {
        $callable = $this->reflect($call, $scope);
        return $callable !== null && !Calls::isOurs($callable)
            && Helpers::leavesOtherTemplateOpen(Syntax::argumentsOf($call) ?? [], $callable->getVariants(), $scope);
    }

    /** Asks for no type that is not known already, as every call of the application comes here. */
    private function mayBeOurs(Expr $value, Scope $scope): bool
    {
        if ($value instanceof FuncCall) {
            return $value->name instanceof Expr
                ? $this->mayBeOurs($value->name, $scope)
                : Calls::isOurs($this->reflect($value, $scope));
        }
        return $scope->hasExpressionType($value)->yes() && $scope->getType($value) instanceof CurriedType;
    }

    public function reflect(Expr\CallLike $call, Scope $scope): FunctionReflection|ExtendedMethodReflection|null
    {
        if ($call instanceof FuncCall) {
            return $call->name instanceof Name && $this->reflection->hasFunction($call->name, $scope)
                ? $this->reflection->getFunction($call->name, $scope)
                : null;
        }
        [$owner, $name] = match (true) {
            $call instanceof MethodCall, $call instanceof Expr\NullsafeMethodCall => [$call->var, $call->name],
            $call instanceof Expr\StaticCall => [$call->class, $call->name],
            default => [null, null],
        };
        if ($owner === null || !$name instanceof Identifier) {
            return null;
        }
        $type = $owner instanceof Name ? $scope->resolveTypeByName($owner) : $scope->getType($owner);
        return $scope->getMethodReflection($type, $name->name);
    }
}
