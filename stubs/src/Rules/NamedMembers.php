<?php

declare(strict_types=1);

namespace Curry\PHPStan\Rules;

use Curry\PHPStan\Functions\Inputs;
use PHPStan\Reflection\ExtendedMethodReflection;
use PHPStan\Reflection\ExtendedPropertyReflection;
use PHPStan\Rules\Methods\AlwaysUsedMethodExtension;
use PHPStan\Rules\Properties\ReadWritePropertiesExtension;

/** Keeps PHPStan from calling a private member unused that its class reaches through property() or method(). */
final class NamedMembers implements ReadWritePropertiesExtension, AlwaysUsedMethodExtension
{
    /** @var array<string, true> filled from a class's methods, which PHPStan analyses before it asks */
    private array $used = [];

    public function note(Inputs $inputs): void
    {
        $class = $inputs->check->scope->getClassReflection()?->getName();
        foreach ($inputs->function === 'property' ? $inputs->texts('name') : [] as $name) {
            $this->used["$class::\$$name"] = true;
        }
        foreach ($inputs->function === 'method' ? $inputs->texts('_name') : [] as $name) {
            $this->used[strtolower("$class::$name")] = true;
        }
    }

    public function isAlwaysUsed(ExtendedMethodReflection $methodReflection): bool
    {
        $class = $methodReflection->getDeclaringClass()->getName();
        return isset($this->used[strtolower("$class::{$methodReflection->getName()}")]);
    }

    public function isAlwaysRead(ExtendedPropertyReflection $property, string $propertyName): bool
    {
        return isset($this->used["{$property->getDeclaringClass()->getName()}::\$$propertyName"]);
    }

    public function isAlwaysWritten(ExtendedPropertyReflection $property, string $propertyName): bool
    {
        return false;
    }

    public function isInitialized(ExtendedPropertyReflection $property, string $propertyName): bool
    {
        return false;
    }
}
