<?php

declare(strict_types=1);

namespace Curry\PHPStan\Reflection;

use Curry\PHPStan\Type\Types;
use PHPStan\Reflection\ParametersAcceptor;
use PHPStan\Type\MixedType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;
use ReflectionFunction;

/** What a function takes. */
final class Signature
{
    /**
     * @param list<Parameter> $parameters without the variadic one
     * @param bool $refusesSurplus as built-in functions do
     */
    public function __construct(
        public readonly array $parameters,
        public readonly int $required,
        public readonly ?Parameter $variadic = null,
        public readonly bool $refusesSurplus = false,
    ) {
    }

    /** A function of one value, which ignores further ones. */
    public static function ofOne(string $name, Type $type = new MixedType()): self
    {
        return new self([new Parameter($name, $type)], 1);
    }

    /** Null where the acceptor stands for any function, as that of `callable` does. */
    public static function of(ParametersAcceptor $acceptor, bool $isBuiltIn): ?self
    {
        [$parameters, $required, $variadic] = [[], 0, null];
        foreach ($acceptor->getParameters() as $position => $given) {
            $type = Types::forCheckingAlone($given->getType(), $isBuiltIn);
            $parameter = new Parameter($given->getName(), $type, $given->passedByReference()->yes());
            if ($given->isVariadic()) {
                $variadic = $parameter;
                break;
            }
            $parameters[] = $parameter;
            $required = $given->isOptional() ? $required : $position + 1;
        }
        $isAnyFunction = $parameters === [] && $acceptor->isVariadic() && ($variadic->name ?? '') === '';
        return $isAnyFunction ? null : new self($parameters, $required, $variadic, $isBuiltIn);
    }

    /**
     * For a built-in function that PHPStan lists with several signatures, as it does `max()`. Null if PHP lacks it.
     *
     * @param array<ParametersAcceptor> $variants
     */
    public static function ofOverloaded(string $function, array $variants): ?self
    {
        if (!function_exists($function) || !($real = new ReflectionFunction($function))->isInternal()) {
            return null;
        }
        [$listed, $parameters] = [array_map(static fn($each): ?self => self::of($each, true), $variants), []];
        foreach ($real->getParameters() as $position => $given) {
            $typeIn = static fn(?self $each): Type => $each?->at($position)->type ?? new MixedType();
            $type = $given->isVariadic() ? new MixedType() : TypeCombinator::union(...array_map($typeIn, $listed));
            $parameters[] = new Parameter($given->name, $type, $given->isPassedByReference());
        }
        $variadic = $real->isVariadic() ? array_pop($parameters) : null;
        return new self($parameters, $real->getNumberOfRequiredParameters(), $variadic, true);
    }

    public function at(int $position): Parameter
    {
        $variadic = $this->variadic?->withName('');
        return $this->parameters[$position] ?? $variadic ?? new Parameter('', new MixedType());
    }

    public function positionOf(string $name): ?int
    {
        $position = array_search($name, array_column($this->parameters, 'name'), true);
        return $position === false ? null : $position;
    }

    /** A type such as `Closure(int): int` does not say what the parameters are called. */
    public function hasAllNames(): bool
    {
        return !in_array('', array_column($this->parameters, 'name'), true);
    }

    public function describe(): string
    {
        $describe = static fn(Parameter $each): string => $each->describe();
        return implode(', ', array_map($describe, $this->listed($this->required)));
    }

    /** @return list<Parameter> all of them, with defaults from this position on */
    public function listed(int $firstOptional): array
    {
        $listed = [];
        foreach ($this->parameters as $position => $parameter) {
            $listed[] = $parameter->withDefault($position < $firstOptional ? null : $parameter->type);
        }
        return $this->variadic ? [...$listed, $this->variadic->asVariadic()] : $listed;
    }
}
