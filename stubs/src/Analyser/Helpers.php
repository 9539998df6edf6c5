<?php

declare(strict_types=1);

namespace Curry\PHPStan\Analyser;

use Curry\PHPStan\Closures\WrittenClosureType;
use Curry\PHPStan\Functions\Items;
use Curry\PHPStan\Narrowing\Narrowing;
use Curry\PHPStan\Reflection\Callee;
use Curry\PHPStan\Reflection\Parameter;
use Curry\PHPStan\Reflection\Targets;
use Curry\PHPStan\Rules\Check;
use Curry\PHPStan\Type\CurriedType;
use Curry\PHPStan\Type\Types;
use PhpParser\Node;
use PhpParser\Node\Arg;
use PhpParser\Node\Expr\FuncCall;
use PhpParser\Node\Expr\Variable;
use PhpParser\Node\Name\FullyQualified;
use PhpParser\Node\Param;
use PHPStan\Analyser\Scope;
use PHPStan\Node\Expr\TypeExpr;
use PHPStan\Reflection\ParameterReflection;
use PHPStan\Reflection\ParametersAcceptor;
use PHPStan\Reflection\ParametersAcceptorSelector;
use PHPStan\Type\ClosureType;
use PHPStan\Type\ErrorType;
use PHPStan\Type\Generic\TemplateType;
use PHPStan\Type\MixedType;
use PHPStan\Type\NeverType;
use PHPStan\Type\Type;

/** The functions and methods of others that take a callback, when that callback is ours. */
final class Helpers
{
    /**
     * The result of array_map(), array_filter(), max() or min(), whose types PHPStan works out by rules of its own.
     *
     * @param array<Arg> $args
     */
    public static function resultOfBuiltIn(string $function, array $args, Check $check): ?Type
    {
        if ($function === 'max' || $function === 'min') {
            return self::extremeOf($function, $args, $check->scope);
        }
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
     * PHPStan finds the range of `max(0, $n)` by narrowing the arguments, so they must be variables.
     *
     * @param array<Arg> $args
     */
    private static function extremeOf(string $function, array $args, Scope $scope): ?Type
    {
        if (count($args) !== 2 || array_filter($args, static fn(Arg $arg): bool => $arg->unpack || $arg->name)) {
            return null;
        }
        [$one, $other] = [new Variable('one'), new Variable('other')];
        $types = array_map($scope->getType(...), array_column($args, 'value'));
        return Narrowing::enter($scope, [new Param($one), new Param($other)], $types)
            ?->getType(new FuncCall(new FullyQualified($function), [new Arg($one), new Arg($other)]));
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
        [$variant, $callbacks, $open] = [count($variants) === 1 ? reset($variants) : null, [], []];
        foreach ($args as $index => $arg) {
            $declared = $variant === null ? null : self::callableAt($arg->name->name ?? $index, $variant);
            if ($declared !== null && ($callback = self::ours($arg, $check)) !== null) {
                $callbacks[$index] = [$callback, $declared];
                // This one says nothing of any template.
                $unknown = array_fill(0, count($declared->getParameters()), new Parameter('', new ErrorType()));
                $blank = new ClosureType($unknown, new NeverType(), false);
                $args[$index] = new Arg(new TypeExpr($blank), name: $arg->name);
            }
        }
        // A second round lets a result widen the parameters, as the carry of a fold does.
        foreach ($callbacks === [] ? [] : [$check->aside(), $check] as $round) {
            $resolved = ParametersAcceptorSelector::selectFromArgs($check->scope, $args, $variants);
            foreach ($callbacks as $index => [$callback, $declared]) {
                $name = $args[$index]->name;
                $promised = self::callableAt($name->name ?? $index, $resolved);
                if ($promised === null) {
                    return null;
                }
                $open[$index] ??= self::openPositions($declared, $resolved);
                $closure = self::closureFor($callback, $promised, $open[$index], $round);
                $args[$index] = new Arg(new TypeExpr($closure), name: $name);
            }
        }
        return $callbacks === [] ? null : $args;
    }

    /**
     * @param array<Arg> $args
     * @param array<ParametersAcceptor> $variants
     */
    public static function leavesOtherTemplateOpen(array $args, array $variants, Scope $scope): bool
    {
        $resolved = ParametersAcceptorSelector::selectFromArgs($scope, $args, $variants)->getResolvedTemplateTypeMap();
        $open = array_filter($resolved->getTypes(), static fn(Type $type): bool => $type instanceof ErrorType);
        foreach ($variants as $variant) {
            foreach (array_keys($variant->getParameters()) as $position) {
                $callable = self::callableAt($position, $variant);
                $open = array_diff_key($open, $callable instanceof Type ? self::templatesIn($callable) : []);
            }
        }
        return $open !== [];
    }

    /** @return array<string, true> by name */
    private static function templatesIn(Type $type): array
    {
        $names = [];
        Types::contains($type, static function (Type $part) use (&$names): bool {
            $names += $part instanceof TemplateType ? [$part->getName() => true] : [];
            return false;
        });
        return $names;
    }

    /** A parameter's type such as `callable(T): U`. A bare `T` promises no call, and takes the function as it is. */
    private static function callableAt(int|string $place, ParametersAcceptor $variant): ?ParametersAcceptor
    {
        $parameters = $variant->getParameters();
        $names = array_map(static fn(ParameterReflection $each): string => $each->getName(), $parameters);
        $parameter = $parameters[$place] ?? array_combine($names, $parameters)[$place] ?? null;
        $members = Types::membersOf($parameter?->getType() ?? new MixedType());
        $callables = array_filter($members, static fn(Type $each): bool => $each instanceof ParametersAcceptor);
        $callable = count($callables) === 1 ? reset($callables) : null;
        return $callable === null || $callable->isVariadic() ? null : $callable;
    }

    /** @return list<int> the callback's parameters whose templates no other argument decides, as in a decorator */
    private static function openPositions(ParametersAcceptor $callable, ParametersAcceptor $resolved): array
    {
        $isUndecided = static fn(Type $part): bool => $part instanceof TemplateType
            && $resolved->getResolvedTemplateTypeMap()->getType($part->getName()) instanceof ErrorType;
        $isOpen = static fn(ParameterReflection $each): bool => Types::contains($each->getType(), $isUndecided);
        return array_keys(array_filter($callable->getParameters(), $isOpen));
    }

    /** @param list<int> $open where the callback's own types count */
    private static function closureFor(Callee $callback, ParametersAcceptor $promised, array $open, Check $check): Type
    {
        $given = [];
        foreach ($promised->getParameters() as $position => $parameter) {
            $type = Types::asResult($parameter->getType());
            $own = $callback->signature?->at($position)->type ?? new MixedType();
            $given[] = in_array($position, $open, true) && $type->isSuperTypeOf($own)->yes() ? $own : $type;
        }
        $result = $callback->callWith($open === [] ? $check : $check->supposing()->onlyCertain(), ...$given);
        $plain = array_map(static fn(Type $type): Parameter => new Parameter('', $type), $given);
        return new ClosureType($plain, $result, false);
    }

    private static function ours(Arg $arg, Check $check): ?Callee
    {
        // The type of a closure that is written in place depends on the call around it, so it is not asked for here.
        $type = $arg->unpack || $arg->value instanceof Node\FunctionLike ? null : $check->typeOf($arg->value);
        return $type instanceof CurriedType || $type instanceof WrittenClosureType ? $type->callee : null;
    }
}
