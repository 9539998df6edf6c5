<?php

declare(strict_types=1);

namespace Curry\PHPStan\Type;

use Closure;
use Curry\CurriedFunction;
use Curry\PHPStan\Reflection\Callee;
use Curry\PHPStan\Reflection\Parameter;
use Curry\PHPStan\Reflection\Signature;
use Curry\PHPStan\Rules\Check;
use Curry\PHPStan\Rules\Problem;
use PHPStan\Analyser\Scope;
use PHPStan\Php\PhpVersion;
use PHPStan\Reflection\ClassMemberAccessAnswerer;
use PHPStan\Reflection\ClassReflection;
use PHPStan\Reflection\ParametersAcceptor;
use PHPStan\Reflection\Type\UnresolvedMethodPrototypeReflection;
use PHPStan\TrinaryLogic;
use PHPStan\Type\AcceptsResult;
use PHPStan\Type\ClosureType;
use PHPStan\Type\CompoundType;
use PHPStan\Type\IsSuperTypeOfResult;
use PHPStan\Type\MixedType;
use PHPStan\Type\NeverType;
use PHPStan\Type\ObjectType;
use PHPStan\Type\Type;
use PHPStan\Type\UnionType;
use PHPStan\Type\VerbosityLevel;

/**
 * The type of a CurriedFunction whose behaviour is known.
 *
 * To PHPStan no class can extend Closure. As a compound type, this one is asked itself what it passes for.
 * That is no stable API: see Compatibility. If PHPStan stops asking, false errors appear where a function is passed.
 * It keeps the scope in which it was made, and asks that for types later, which needs that a scope never changes.
 *
 * @phpstan-ignore phpstanApi.interface
 */
final class CurriedType extends ClosureType implements CompoundType
{
    private readonly Check $check;
    private readonly Type $result;

    /** @param Type|null $declared the Closure type that it is known to have */
    public function __construct(public readonly Callee $callee, Check $check, private readonly ?Type $declared = null)
    {
        $this->check = $check->aside();
        $this->result = $callee->call(null, $this->check);
        $signature = $callee->signature ?? new Signature([], 0, new Parameter('args', new MixedType()));
        // This is the result for all arguments, from which PHPStan infers templates. It must not be too wide.
        $result = match (true) {
            $callee->mayWaitAgain() => new MixedType(),
            $callee->hasFixedResult => $this->result,
            default => $this->result->isArray()->yes() ? new MixedType() : Types::anyOf($this->result),
        };
        parent::__construct($signature->listed($signature->required), $result, $signature->variadic !== null);
    }

    /** PHPStan replaces any other closure type by a plain one before it checks an argument. */
    public function isCommonCallable(): bool
    {
        return true;
    }

    public function isAcceptedBy(Type $acceptingType, bool $strictTypes): AcceptsResult
    {
        $accepts = fn(Type $member): AcceptsResult => $this->isAcceptedBy($member, $strictTypes);
        return match (true) {
            $acceptingType instanceof self,
            $this->declared !== null && $acceptingType->accepts($this->declared, $strictTypes)->yes()
                => AcceptsResult::createYes(),
            $acceptingType instanceof UnionType
                => AcceptsResult::maxMin(...array_map($accepts, $acceptingType->getTypes())),
            $acceptingType instanceof ParametersAcceptor => $this->servesAs($acceptingType),
            default => $acceptingType->accepts($this->objectType(), $strictTypes)
                ->or($acceptingType->accepts(new ClosureType(), $strictTypes)),
        };
    }

    /** Tries the call that a type such as `Closure(int): int` promises. */
    private function servesAs(ParametersAcceptor $declared): AcceptsResult
    {
        [$given, $reasons, $ownResult] = [[], [], $this->getReturnType()];
        // PHPStan may have inferred the type from this very function. What is vague in it is then no promise.
        $mayBeInferred = Types::lenient($declared->getReturnType())->isSuperTypeOf($ownResult)->yes();
        foreach ($declared->getParameters() as $position => $parameter) {
            $own = $this->callee->signature?->at($position)->type ?? new MixedType();
            $type = Types::lenient($parameter->getType());
            $isOwn = $mayBeInferred && $type->isSuperTypeOf($own)->and($own->isSuperTypeOf($type))->yes();
            $given[] = match (true) {
                $isOwn && $own->isObject()->yes() && $own->getObjectClassNames() === [] => new MixedType(),
                $isOwn, $mayBeInferred && Types::isUnknown($type) && Types::isUnknown($ownResult) => $type,
                default => $parameter->getType(),
            };
        }
        $check = $this->check->heardBy(static function (Problem $problem) use (&$reasons): void {
            // PHPStan lets a plain closure be given more than it declares, too.
            $reasons = $problem->identifier === 'curry.tooMany' ? $reasons : [...$reasons, $problem->message];
        });
        $result = $declared->isVariadic() ? $this->getReturnType() : $this->callee->callWith($check, ...$given);
        $check->result($declared->getReturnType(), $result);
        return $reasons === [] ? AcceptsResult::createYes() : AcceptsResult::createNo($reasons);
    }

    public function isSubTypeOf(Type $otherType): IsSuperTypeOfResult
    {
        $contains = fn(Type $member): IsSuperTypeOfResult => $member->isSuperTypeOf($this);
        $plain = $this->declared
            ?? new ClosureType($this->getParameters(), $this->getReturnType(), $this->isVariadic());
        return match (true) {
            $otherType instanceof self => $otherType->isSuperTypeOf($this),
            $otherType instanceof UnionType
                => IsSuperTypeOfResult::maxMin(...array_map($contains, $otherType->getTypes())),
            default => $otherType->isSuperTypeOf($this->objectType())->or($otherType->isSuperTypeOf($plain)),
        };
    }

    public function isGreaterThan(Type $otherType, PhpVersion $phpVersion): TrinaryLogic
    {
        return TrinaryLogic::createMaybe();
    }

    public function isGreaterThanOrEqual(Type $otherType, PhpVersion $phpVersion): TrinaryLogic
    {
        return TrinaryLogic::createMaybe();
    }

    /** PHPStan's own rules get a function that takes anything. It only says which variables a call may change. */
    public function getCallableParametersAcceptors(ClassMemberAccessAnswerer $scope): array
    {
        // Without a scope, PHPStan asks in order to infer templates.
        if (!$scope instanceof Scope) {
            return [new ClosureType($this->getParameters(), $this->getReturnType(), $this->isVariadic())];
        }
        [$signature, $anything] = [$this->callee->signature, new MixedType()];
        $variadic = $signature->variadic ?? new Parameter('args', $anything);
        $parameters = array_map(
            static fn(Parameter $each): Parameter => $each->withType($anything, $each->byReference),
            (new Signature($signature->parameters ?? [], 0, $variadic))->listed(0),
        );
        return [new ClosureType($parameters, $this->getReturnType())];
    }

    public function describe(VerbosityLevel $level): string
    {
        $parameters = $this->callee->signature?->describe() ?? '...';
        $text = "CurriedFunction($parameters): {$this->result->describe($level)}";
        return $level === VerbosityLevel::cache() ? "$text#{$this->callee->identity}" : $text;
    }

    public function equals(Type $type): bool
    {
        return $type instanceof self
            && $type->describe(VerbosityLevel::cache()) === $this->describe(VerbosityLevel::cache());
    }

    /** Two that differ stay apart in a union. */
    public function isSuperTypeOf(Type $type): IsSuperTypeOfResult
    {
        if ($this->equals($type) || $type instanceof NeverType) {
            return IsSuperTypeOfResult::createYes();
        }
        $isClosure = (new ObjectType(Closure::class))->isSuperTypeOf($type);
        return $isClosure->or($this->objectType()->isSuperTypeOf($type))->and(IsSuperTypeOfResult::createMaybe());
    }

    /** PHPStan infers this type for what a closure returns, and then checks the closure against it. */
    public function accepts(Type $type, bool $strictTypes): AcceptsResult
    {
        return AcceptsResult::createFromBoolean(!$this->isSuperTypeOf($type)->no());
    }

    public function traverse(callable $cb): Type
    {
        return $this;
    }

    public function traverseSimultaneously(Type $right, callable $cb): Type
    {
        return $this;
    }

    public function getClassName(): string
    {
        return CurriedFunction::class;
    }

    public function getObjectClassNames(): array
    {
        return [CurriedFunction::class];
    }

    public function getClassReflection(): ?ClassReflection
    {
        return $this->objectType()->getClassReflection();
    }

    public function getObjectClassReflections(): array
    {
        return $this->objectType()->getObjectClassReflections();
    }

    public function hasMethod(string $methodName): TrinaryLogic
    {
        return $this->objectType()->hasMethod($methodName);
    }

    public function getUnresolvedMethodPrototype(
        string $methodName,
        ClassMemberAccessAnswerer $scope,
    ): UnresolvedMethodPrototypeReflection {
        return $this->objectType()->getUnresolvedMethodPrototype($methodName, $scope);
    }

    private function objectType(): ObjectType
    {
        return new ObjectType(CurriedFunction::class);
    }
}
