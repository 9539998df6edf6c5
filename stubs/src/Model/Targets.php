<?php

declare(strict_types=1);

namespace Curry\PHPStan\Model;

use Closure;
use Curry\CurriedFunction;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\FuncCall;
use PhpParser\Node\Name;
use PhpParser\Node\Name\FullyQualified;
use PHPStan\Analyser\Scope;
use PHPStan\Node\Expr\TypeExpr;
use PHPStan\Reflection\FunctionReflection;
use PHPStan\Reflection\ParametersAcceptor;
use PHPStan\Reflection\ReflectionProvider;
use PHPStan\Type\ClosureType;
use PHPStan\Type\ConditionalTypeForParameter;
use PHPStan\Type\MixedType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;

/** Makes a Callee of any callable that is given to one of the extension's functions. */
final class Targets
{
    public function __construct(private readonly ReflectionProvider $reflection)
    {
    }

    /** The expression, where there is one, tells which function `strlen(...)` is. */
    public function of(Type $type, Scope $scope, ?Expr $written = null): Callee
    {
        if ($type instanceof CurriedType) {
            return $type->callee;
        }
        $text = Types::keyOf($type);
        $name = match (true) {
            is_string($text) && ltrim($text, '\\') !== '' => new FullyQualified(ltrim($text, '\\')),
            $written instanceof FuncCall && $written->isFirstClassCallable() => $written->name,
            default => null,
        };
        if ($name instanceof Name && $this->reflection->hasFunction($name, $scope)) {
            return $this->ofFunction($this->reflection->getFunction($name, $scope));
        }
        // The __invoke of a CurriedFunction says nothing of what that waits for.
        if (!$type->isCallable()->yes() || in_array(CurriedFunction::class, $type->getObjectClassNames(), true)) {
            return new Callee('a callable', null, static fn(): Type => new MixedType());
        }
        $label = is_string($text) ? "$text()" : ($type instanceof ClosureType ? 'the closure' : 'the callable');
        $call = static fn(Arguments $arguments): Expr => new FuncCall(new TypeExpr($type), $arguments->toNodes());
        return self::ofVariants($label, $type->getCallableParametersAcceptors($scope), false, $call);
    }

    /**
     * A call is written out again and given to PHPStan, so that all that it knows of the function applies.
     *
     * @param array<ParametersAcceptor> $variants
     * @param Closure(Arguments): Expr $write
     */
    public static function ofVariants(string $name, array $variants, bool $isBuiltIn, Closure $write): Callee
    {
        $signature = count($variants) === 1 ? Signature::of(reset($variants), $isBuiltIn) : null;
        $returnOf = static fn(ParametersAcceptor $variant): Type => $variant->getReturnType();
        $returns = TypeCombinator::union(...array_map($returnOf, $variants));
        $isFixed = !$isBuiltIn && !Types::hasTemplates($returns) && !$returns instanceof ConditionalTypeForParameter;
        $general = $isFixed ? $returns : Types::anyOf(Types::forCheckingAlone($returns, false));
        $run = static fn(?Arguments $arguments, Check $check): Type
            => Callee::checkCall($name, $signature, $arguments, $check) && $arguments !== null
                ? $check->scope->getType($write($arguments))
                : $general;
        return new Callee($name, $signature, $run, $isFixed);
    }

    private function ofFunction(FunctionReflection $function): Callee
    {
        $name = new FullyQualified($function->getName());
        $call = static fn(Arguments $arguments): Expr => new FuncCall($name, $arguments->toNodes());
        return self::ofVariants("$name()", $function->getVariants(), $function->isBuiltin(), $call);
    }
}
