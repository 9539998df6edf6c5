<?php

declare(strict_types=1);

namespace Curry\PHPStan\Reflection;

use Closure;
use Curry\CurriedFunction;
use Curry\PHPStan\Analyser\Helpers;
use Curry\PHPStan\Closures\WrittenClosureType;
use Curry\PHPStan\Narrowing\Narrowing;
use Curry\PHPStan\Rules\BuiltInRules;
use Curry\PHPStan\Rules\Check;
use Curry\PHPStan\Type\CurriedType;
use Curry\PHPStan\Type\Types;
use PhpParser\Node\Arg;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\FuncCall;
use PhpParser\Node\Expr\MethodCall;
use PhpParser\Node\Identifier;
use PhpParser\Node\Name;
use PhpParser\Node\Name\FullyQualified;
use PHPStan\Analyser\Scope;
use PHPStan\Node\Expr\TypeExpr;
use PHPStan\Reflection\ParametersAcceptor;
use PHPStan\Reflection\ReflectionProvider;
use PHPStan\Type\ClosureType;
use PHPStan\Type\ConditionalTypeForParameter;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;
use PHPStan\Type\TypeUtils;
use PHPStan\Type\UnionType;

/** Makes a Callee of any callable that is given to one of the extension's functions. */
final class Targets
{
    public function __construct(private readonly ReflectionProvider $reflection, private readonly BuiltInRules $rules)
    {
    }

    /** The expression, where there is one, tells which function `strlen(...)` is. */
    public function of(Type $type, Scope $scope, ?Expr $written = null): Callee
    {
        if ($type instanceof CurriedType || $type instanceof WrittenClosureType) {
            return $type->callee;
        }
        return match (true) {
            !$type->isCallable()->yes() => Callee::unknown(),
            // `max(...)` is a union of closures.
            $type instanceof UnionType => $this->ofNamed($type, $scope, $written) ?? $this->ofUnion($type, $scope),
            // The __invoke of a CurriedFunction says nothing of what that waits for.
            in_array(CurriedFunction::class, $type->getObjectClassNames(), true) => Callee::unknown(),
            default => $this->ofNamed($type, $scope, $written) ?? self::ofCallable($type, $scope, $written),
        };
    }

    /**
     * A call is written out again and given to PHPStan, so that all that it knows of the function applies.
     *
     * @param array<ParametersAcceptor> $variants
     * @param Closure(array<Arg>): Expr $write
     * @param string|null $builtIn its name, if it is a built-in function
     */
    public static function ofVariants(string $name, array $variants, Closure $write, ?string $builtIn = null): Callee
    {
        $signature = count($variants) === 1
            ? Signature::of(reset($variants), $builtIn !== null)
            : Signature::ofOverloaded($builtIn ?? '', $variants);
        $returnOf = static fn(ParametersAcceptor $variant): Type => $variant->getReturnType();
        $returns = TypeCombinator::union(...array_map($returnOf, $variants));
        $isFixed = !$builtIn && !Types::hasTemplates($returns) && !$returns instanceof ConditionalTypeForParameter;
        $widest = TypeUtils::resolveLateResolvableTypes($returns);
        $general = $isFixed ? $returns : Types::anyOf(Types::forCheckingAlone($widest, false));
        $resultFor = static function (array $args, Check $check) use ($name, $variants, $write, $builtIn): Type {
            // A callback for a parameter without templates has been checked by itself.
            $isGeneric = array_filter($variants, static fn($each): bool => !$each->getTemplateTypeMap()->isEmpty());
            $check = $builtIn !== null || $isGeneric ? $check->ofCallback($name) : $check->quiet();
            return Helpers::resultOfBuiltIn($builtIn ?? '', $args, $check) ?? Types::keepingVoid(
                $write(Helpers::withPlainClosures($args, $variants, $check) ?? $args),
                $check->scope,
            );
        };
        $run = static fn(?Arguments $arguments, Check $check): Type
            => Callee::checkCall($name, $signature, $arguments, $check) && $arguments !== null
                ? $resultFor($arguments->toNodes(), $check)
                : $general;
        return new Callee($name, $signature, $run, $isFixed, narrow: Narrowing::ofCall($write), isStage: null);
    }

    private function ofUnion(UnionType $type, Scope $scope): Callee
    {
        $calleeOf = fn(Type $member): Callee => $this->of($member, $scope);
        return Alternatives::callee(array_map($calleeOf, Types::membersOf($type)));
    }

    private function ofNamed(Type $type, Scope $scope, ?Expr $written): ?Callee
    {
        $text = Types::keyOf($type);
        $name = match (true) {
            is_string($text) && ltrim($text, '\\') !== '' => new FullyQualified(ltrim($text, '\\')),
            $written instanceof FuncCall && $written->isFirstClassCallable() => $written->name,
            default => null,
        };
        if (!$name instanceof Name || !$this->reflection->hasFunction($name, $scope)) {
            return null;
        }
        $function = $this->reflection->getFunction($name, $scope);
        $name = new FullyQualified($function->getName());
        $call = static fn(array $args): Expr => new FuncCall($name, $args);
        // `to_list(...)` is easily written for `to_list()`. It refuses the items, as any built-in function would.
        $isBuiltIn = $function->isBuiltin()
            || (str_starts_with("$name", 'Curry\\') && $function->getVariants()[0]->getParameters() === []);
        $callee = self::ofVariants("$name()", $function->getVariants(), $call, $isBuiltIn ? "$name" : null);
        $callee = ($function->isBuiltin() ? $this->rules->addedTo($callee, $call) : $callee)->asStage(false);
        // These are how a test for a truthy value is written.
        $byTruth = static fn(Arguments $given, int $position, Type|bool $outcome): Type
            => $position === 0 && Narrowing::truthOf($outcome) !== null
                ? Narrowing::within($given->positional[0], Narrowing::truthOf($outcome))
                : $given->positional[$position];
        return in_array("$name", ['boolval', 'Curry\identity'], true) ? $callee->narrowingBy($byTruth) : $callee;
    }

    public static function ofCallable(Type $type, Scope $scope, ?Expr $written = null): Callee
    {
        if (!$type->isCallable()->yes()) {
            return Callee::unknown();
        }
        $text = Types::keyOf($type);
        $isMethod = $written instanceof MethodCall || $written instanceof Expr\StaticCall;
        $label = match (true) {
            is_string($text) => "$text()",
            $isMethod && $written->isFirstClassCallable() && $written->name instanceof Identifier => "$written->name()",
            default => $type instanceof ClosureType ? 'the closure' : 'the callable',
        };
        $call = static fn(array $args): Expr => new FuncCall(new TypeExpr($type), $args);
        $callee = self::ofVariants($label, $type->getCallableParametersAcceptors($scope), $call);
        if (!$isMethod) {
            return $callee;
        }
        // The type of `$this->isPaid(...)` lacks what the method asserts.
        $narrow = Narrowing::ofCall(static fn(array $args): Expr => $written instanceof MethodCall
            ? new MethodCall($written->var, $written->name, $args)
            : new Expr\StaticCall($written->class, $written->name, $args));
        $narrowWhereWritten = static fn(Arguments $given, int $position, Type|bool $outcome, Check $check): Type
            => $narrow($given, $position, $outcome, $check->at($scope));
        return $written->isFirstClassCallable() ? $callee->narrowingBy($narrowWhereWritten) : $callee;
    }
}
