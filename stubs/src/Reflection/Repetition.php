<?php

declare(strict_types=1);

namespace Curry\PHPStan\Reflection;

use Closure;
use Curry\PHPStan\Rules\Check;
use Curry\PHPStan\Rules\Problem;
use Curry\PHPStan\Type\CurriedType;
use Curry\PHPStan\Type\Types;
use PHPStan\Type\GeneralizePrecision;
use PHPStan\Type\MixedType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;
use PHPStan\Type\TypeTraverser;
use PHPStan\Type\UnionType;
use PHPStan\Type\VerbosityLevel;

/** A step that is given its own result any number of times, as in reduce() and `pipe(...$steps)`. */
final class Repetition
{
    /** After these rounds, an array that still grows loses its shape, and a new string its value. */
    private const ROUNDS_WITH_SHAPES = 2;
    /** A type that still grows then is unknown. */
    private const MOST_ROUNDS = 7;

    /**
     * The result after one step or more.
     *
     * @param Closure(Type, Check): Type $step
     */
    public static function of(Closure $step, Type $first, Check $check): Type
    {
        $isWrong = false;
        $step($first, $check->heardBy(static function (Problem $problem) use ($check, &$isWrong): void {
            $isWrong = true;
            $check->report($problem->identifier, $problem->message);
        }));
        [$inputs, $areAll] = self::inputsOf($step, $first, $check->aside());
        $result = $step($inputs, $check->quiet());
        if (!$isWrong) {
            $step($result, $check);
        }
        return match (true) {
            $areAll => $result,
            $result instanceof CurriedType => new CurriedType(Callee::unknown(), $check),
            default => new MixedType(),
        };
    }

    /** One stage for all of an unpacked iterable, each of whose items is this function. */
    public static function callee(Callee $each, Type $unpacked): Callee
    {
        $run = static function (?Arguments $given, Check $check) use ($each, $unpacked): Type {
            $value = count($given?->entries() ?? []) === 1 ? $given?->positional[0] ?? null : null;
            $value ??= Types::anyOf($each->signature?->at(0)->type ?? new MixedType());
            $step = static fn(Type $value, Check $check): Type => $each->callWith($check, $value);
            $areAlike = !$unpacked->getIterableValueType() instanceof UnionType;
            // Only the first is sure to run, and only if all are alike is it known.
            if ($given !== null && $areAlike) {
                $step($value, $check);
            }
            $result = self::of($step, $value, $check->quiet());
            $all = $unpacked->isIterableAtLeastOnce()->yes() ? $result : TypeCombinator::union($value, $result);
            return match (true) {
                $areAlike, self::isOfKind($result, Types::widened($value)) => $all,
                // Some order of the steps gives each member. An array that is too wide fails where `mixed` may pass.
                $all->isIterable()->no(), $check->reportsUnknown() => Types::anyOf($all),
                default => new MixedType(),
            };
        };
        return new Callee($each->name, null, $run, isStage: null);
    }

    /** If so, the order of the steps does not matter to the type. */
    private static function isOfKind(Type $result, Type $value): bool
    {
        return $value->isIterable()->yes() && $result->isIterable()->yes()
            ? $value->getIterableValueType()->isSuperTypeOf($result->getIterableValueType())->yes()
            : $value->isSuperTypeOf($result)->yes();
    }

    /**
     * @param Closure(Type, Check): Type $step
     * @return array{Type, bool} what the steps get, and whether that is all
     */
    private static function inputsOf(Closure $step, Type $inputs, Check $check): array
    {
        $early = $inputs;
        for ($round = 0; $round < self::MOST_ROUNDS; $round++) {
            // It is not enough that the inputs contain the result, because a shape contains any longer one.
            $more = TypeCombinator::union($inputs, $step($inputs, $check));
            if ($more->describe(VerbosityLevel::cache()) === $inputs->describe(VerbosityLevel::cache())) {
                return [$inputs, true];
            }
            $early = $round < self::ROUNDS_WITH_SHAPES ? $more : $early;
            $inputs = self::loosened($more, $early, $round);
        }
        return [$inputs, false];
    }

    /** The early strings stay, because a step may compute with '0', or tell 'none' from a number. */
    private static function loosened(Type $type, Type $early, int $round): Type
    {
        return TypeTraverser::map($type, static fn(Type $part, callable $traverse): Type => match (true) {
            $part instanceof UnionType => $traverse($part),
            $part->isString()->yes() => Types::isOneValue($part) && !Types::contains($early, $part->equals(...))
                ? $part->generalize(GeneralizePrecision::moreSpecific())
                : $part,
            $part->isScalar()->yes() => $round === 0
                ? Types::widened($part)
                : $part->generalize(GeneralizePrecision::lessSpecific()),
            $part->isConstantArray()->yes() && $part->isList()->yes() && $round >= self::ROUNDS_WITH_SHAPES
                && !$part->isIterableAtLeastOnce()->no() => Types::listOf($part->getIterableValueType(), false),
            $part->isConstantArray()->yes() => $traverse($part),
            $round > 0 && $part->isArray()->yes() && $part->isList()->yes() => $part,
            default => $traverse($part),
        });
    }
}
