<?php

declare(strict_types=1);

namespace Curry\PHPStan\Reflection;

use PHPStan\Reflection\ParameterReflection;
use PHPStan\Reflection\PassedByReference;
use PHPStan\Type\Type;
use PHPStan\Type\VerbosityLevel;

/** One parameter of a function. One that has no known name has the empty one. */
final class Parameter implements ParameterReflection
{
    public function __construct(
        public readonly string $name,
        public readonly Type $type,
        public readonly bool $byReference = false,
        private readonly ?Type $default = null,
        private readonly bool $variadic = false,
    ) {
    }

    /** PHPStan needs a default for every optional parameter. */
    public function withDefault(?Type $default): self
    {
        return new self($this->name, $this->type, $this->byReference, $default);
    }

    public function asVariadic(): self
    {
        return new self($this->name, $this->type, $this->byReference, variadic: true);
    }

    public function withName(string $name): self
    {
        return new self($name, $this->type, $this->byReference, $this->default, $this->variadic);
    }

    public function withType(Type $type, bool $byReference): self
    {
        return new self($this->name, $type, $byReference, $this->default, $this->variadic);
    }

    public function describe(): string
    {
        $marks = ($this->byReference ? '&' : '') . ($this->variadic ? '...' : '');
        $name = $this->name === '' ? '' : "\${$this->name}";
        return rtrim($this->type->describe(VerbosityLevel::value()) . " $marks$name") . ($this->default ? '=' : '');
    }

    public function getName(): string
    {
        return $this->name;
    }

    public function isOptional(): bool
    {
        return $this->variadic || $this->default !== null;
    }

    public function getType(): Type
    {
        return $this->type;
    }

    public function passedByReference(): PassedByReference
    {
        return $this->byReference ? PassedByReference::createCreatesNewVariable() : PassedByReference::createNo();
    }

    public function isVariadic(): bool
    {
        return $this->variadic;
    }

    public function getDefaultValue(): ?Type
    {
        return $this->default;
    }
}
