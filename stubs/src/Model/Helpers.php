<?php

declare(strict_types=1);

namespace Curry\PHPStan\Model;

use PhpParser\Node;
use PhpParser\Node\Arg;
use PHPStan\Node\Expr\TypeExpr;
use PHPStan\Reflection\ParameterReflection;
use PHPStan\Reflection\ParametersAcceptor;
use PHPStan\Reflection\ParametersAcceptorSelector;
use PHPStan\Type\ClosureType;
use PHPStan\Type\MixedType;
use PHPStan\Type\NeverType;
use PHPStan\Type\Type;

/** The functions and methods of others that take a callback, when that callback is ours. */
final class Helpers
{
    /**
     * The result of array_map() or array_filter(), whose types PHPStan works out by rules of its own.
     *
     * @param array<Arg> $args
     */
    public static function resultOfBuiltIn(string $function, array $args, Check $check): ?Type
    {
        $position = ['array_map' => 0, 'array_filter' => 1][$function] ?? null;
        $isPlain = count($args) === 2 && !array_filter($args, static fn(Arg $arg): bool => $arg->unpack || $arg->name);
        if ($position === null || !$isPlain) {
            return null;
        }
        $callback = self::ours($args[$position], $check)?->takingKey(false);
        $array = $check->scope->getType($args[1 - $position]->value);
        $given = $args[$position]->value;
        if ($callback === null && !$given instanceof Node\FunctionLike && $array->isArray()->yes()) {
            // PHPStan has the result for a plain callable, but its rules never see a call that we write out.
            Targets::ofCallable($check->scope->getType($given), $check->scope)
                ->callWith($check, (new Items($array))->value);
        }
        $check = $array->isIterableAtLeastOnce()->no() ? $check->quiet() : $check;
        return match (true) {
            $callback === null || !$array->isArray()->yes() => null,
            $function === 'array_map' => (new Items($array))->mapped($callback, $check),
            default => (new Items($array))->filtered($callback, $check),
        };
    }

    /**
     * The arguments, with a plain closure for each of our functions. Its result is that of the very call that the
     * parameter promises, so PHPStan infers templates from it. Null if there is no such argument.
     *
     * @param array<Arg> $args
     * @param array<ParametersAcceptor> $variants
     * @return array<Arg>|null
     */
    public static function withPlainClosures(array $args, array $variants, Check $check): ?array
    {
        $callbacks = array_filter(array_map(static fn(Arg $arg): ?Callee => self::ours($arg, $check), $args));
        if ($callbacks === [] || count($variants) !== 1) {
            return null;
        }
        foreach (array_keys($callbacks) as $index) {
            $blank = new ClosureType([], new NeverType(), false);
            $args[$index] = new Arg(new TypeExpr($blank), name: $args[$index]->name);
        }
        // A second round lets a result widen the parameters, as the carry of a fold does.
        foreach ([$check->aside(), $check] as $round) {
            $parameters = ParametersAcceptorSelector::selectFromArgs($check->scope, $args, $variants)->getParameters();
            $byName = array_combine(array_map(static fn($each): string => $each->getName(), $parameters), $parameters);
            foreach ($callbacks as $index => $callback) {
                $name = $args[$index]->name;
                $promised = self::promisedBy($name ? $byName[$name->name] ?? null : $parameters[$index] ?? null);
                if ($promised === null) {
                    return null;
                }
                $plain = array_map(static fn(Type $type): Parameter => new Parameter('', $type), $promised);
                $closure = new ClosureType($plain, $callback->callWith($round, ...$promised), false);
                $args[$index] = new Arg(new TypeExpr($closure), name: $name);
            }
        }
        return $args;
    }

    /** @return list<Type>|null what a parameter such as `callable(int): U` says that its callback gets */
    private static function promisedBy(?ParameterReflection $parameter): ?array
    {
        $members = Types::membersOf($parameter?->getType() ?? new MixedType());
        $callables = array_filter($members, static fn(Type $each): bool => $each instanceof ParametersAcceptor);
        $callable = count($callables) === 1 ? reset($callables) : null;
        if ($callable === null || $callable->isVariadic()) {
            return null;
        }
        $typeOf = static fn(ParameterReflection $each): Type => Types::asResult($each->getType());
        return array_map($typeOf, $callable->getParameters());
    }

    private static function ours(Arg $arg, Check $check): ?Callee
    {
        // The type of a closure that is written in place depends on the call around it, so it is not asked for here.
        $type = $arg->unpack || $arg->value instanceof Node\FunctionLike ? null : $check->typeOf($arg->value);
        return $type instanceof CurriedType || $type instanceof WrittenClosureType ? $type->callee : null;
    }
}
