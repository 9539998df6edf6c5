<?php

declare(strict_types=1);

namespace Curry\PHPStan\Model;

use Curry\CurriedFunction;
use PHPStan\PhpDocParser\Ast\Type\TypeNode;
use PHPStan\Reflection\ClassMemberAccessAnswerer;
use PHPStan\Reflection\Type\UnresolvedMethodPrototypeReflection;
use PHPStan\Type\AcceptsResult;
use PHPStan\Type\Generic\TemplateTypeMap;
use PHPStan\Type\Type;
use PHPStan\Type\VerbosityLevel;

/** Makes a union that shows its members to a test of the class alone. */
trait ActsAsDeclared
{
    /** @param list<Type> $members */
    public function __construct(public readonly Type $declared, array $members, public readonly bool $hasFailed = false)
    {
        parent::__construct($members);
    }

    /** PHPStan would rebuild the union, and each Closure would swallow its curried function. */
    public function traverse(callable $cb): Type
    {
        $isChanged = static fn(Type $member): bool => !$member->equals($cb($member));
        return array_filter($this->getTypes(), $isChanged) === [] ? $this : parent::traverse($cb);
    }

    public function tryRemove(Type $typeToRemove): ?Type
    {
        $left = parent::tryRemove($typeToRemove);
        return $left !== null && Types::isClass($typeToRemove, CurriedFunction::class) ? Tested::failed($left) : $left;
    }

    /** This is where PHPStan looks for the method of `[$value, 'describe']`. */
    public function getObjectTypeOrClassStringObjectType(): Type
    {
        return $this->isObject()->yes() ? $this : parent::getObjectTypeOrClassStringObjectType();
    }

    public function getReferencedClasses(): array
    {
        return [...$this->declared->getReferencedClasses(), CurriedFunction::class];
    }

    public function isAcceptedBy(Type $acceptingType, bool $strictTypes): AcceptsResult
    {
        return $acceptingType->accepts($this->declared, $strictTypes);
    }

    public function equals(Type $type): bool
    {
        return $this->hasFailed === Tested::hasFailed($type)
            && $this->declared->equals(Tested::is($type) ? $type->declared : $type);
    }

    public function describe(VerbosityLevel $level): string
    {
        return $level === VerbosityLevel::cache() ? parent::describe($level) : $this->declared->describe($level);
    }

    public function toPhpDocNode(): TypeNode
    {
        return $this->declared->toPhpDocNode();
    }

    public function getCallableParametersAcceptors(ClassMemberAccessAnswerer $scope): array
    {
        return $this->declared->getCallableParametersAcceptors($scope);
    }

    public function inferTemplateTypesOn(Type $templateType): TemplateTypeMap
    {
        return $templateType->inferTemplateTypes($this->declared);
    }

    public function getUnresolvedMethodPrototype(
        string $methodName,
        ClassMemberAccessAnswerer $scope,
    ): UnresolvedMethodPrototypeReflection {
        return $this->declared->hasMethod($methodName)->no()
            ? parent::getUnresolvedMethodPrototype($methodName, $scope)
            : $this->declared->getUnresolvedMethodPrototype($methodName, $scope);
    }
}
