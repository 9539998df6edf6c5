<?php

declare(strict_types=1);

namespace Curry\PHPStan\Functions;

use Curry\PHPStan\Narrowing\Narrowing;
use Curry\PHPStan\Reflection\Arguments;
use Curry\PHPStan\Reflection\Callee;
use Curry\PHPStan\Reflection\Signature;
use Curry\PHPStan\Rules\Check;
use Curry\PHPStan\Type\Types;
use PhpParser\Node\Expr;
use PHPStan\Node\Expr\TypeExpr;
use PHPStan\TrinaryLogic;
use PHPStan\Type\ArrayType;
use PHPStan\Type\BenevolentUnionType;
use PHPStan\Type\MixedType;
use PHPStan\Type\NeverType;
use PHPStan\Type\NullType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;
use PHPStan\Type\VerbosityLevel;

/** index(). */
final class Lookups
{
    /** Null if the length of the path is unknown. */
    public static function index(Inputs $inputs): ?Callee
    {
        $path = $inputs->type('path');
        $keys = $path->isArray()->no() ? [$path] : Types::entriesOf($path);
        if ($keys === null) {
            return null;
        }
        [$keys, $default] = [array_values($keys), $inputs->isWritten('default') ? $inputs->type('default') : null];
        $run = static fn(Type $value, Check $check): Type => $default === null
            ? self::read($value, $keys, $check)
            : self::orDefault($value, $keys, $default, $check);
        $narrow = static fn(Arguments $given, int $position, Type|bool $outcome): Type
            => $position === 0 && Narrowing::within($default ?? new NeverType(), $outcome) instanceof NeverType
                ? self::having($given->positional[0], $keys, $outcome)
                : $given->positional[$position];
        return Callee::ofOneValue('index()', Signature::ofOne('value'), $run)->narrowingBy($narrow);
    }

    /** @param list<Type> $keys */
    public static function orDefault(Type $value, array $keys, Type $default, Check $check): Type
    {
        $isCertain = true;
        foreach ($keys as $key) {
            // A default does not help here, as `??` does not.
            if ($value->isObject()->yes() && $value->isOffsetAccessible()->no()) {
                return self::read($value, [$key], $check);
            }
            $isCertain = $isCertain && $value->isArray()->yes() && $value->hasOffsetValueType($key)->yes();
            if ($value->hasOffsetValueType($key)->no()) {
                return $default;
            }
            $value = self::entry(TypeCombinator::removeNull($value), $key, $check);
        }
        return match (true) {
            $value instanceof MixedType, $isCertain && $value->isNull()->no() => $value,
            default => TypeCombinator::union(TypeCombinator::removeNull($value), $default),
        };
    }

    /** @param list<Type> $keys */
    private static function read(Type $value, array $keys, Check $check): Type
    {
        $mayBeNull = false;
        foreach ($keys as $key) {
            $members = Types::membersOf($value);
            $lacking = array_filter($members, static fn(Type $member): bool => self::has($member, $key)->no());
            $isSure = static fn(Type $member): bool => self::has($member, $key)->yes();
            $shown = [$key->describe(VerbosityLevel::value()), $value->describe(VerbosityLevel::value())];
            if ($lacking === $members) {
                $check->report('curry.offset', sprintf('Offset %s of index() does not exist on %s.', ...$shown));
                return new MixedType();
            }
            $checked = Types::membersOf($check->partToCheck($value, $isSure) ?? new MixedType());
            $isDoubted = $value instanceof MixedType
                ? !$check->accepts(new ArrayType(new MixedType(), new MixedType()), $value)
                : array_filter($checked, $isSure) !== $checked && $check->reportsMaybes();
            if ($isDoubted) {
                $check->report('curry.offset', sprintf('Offset %s of index() might not exist on %s.', ...$shown));
            }
            // PHP warns of a missing key, and gives null.
            $mayBeNull = $mayBeNull
                || (!$value instanceof BenevolentUnionType && array_filter($members, $isSure) !== $members);
            $value = self::entry($value, $key, $check);
        }
        return $mayBeNull ? TypeCombinator::addNull($value) : $value;
    }

    private static function entry(Type $value, Type $key, Check $check): Type
    {
        return Types::asResult($value->isObject()->yes()
            ? $check->scope->getType(new Expr\ArrayDimFetch(new TypeExpr($value), new TypeExpr($key)))
            : $value->getOffsetValueType($key));
    }

    /** As for PHPStan, only a shape makes a key doubtful. Any other array is taken to have it. */
    private static function has(Type $value, Type $key): TrinaryLogic
    {
        $has = $value->hasOffsetValueType($key);
        return match (true) {
            $value instanceof MixedType => TrinaryLogic::createYes(),
            $value->isNull()->yes() => TrinaryLogic::createNo(),
            !$value->isOffsetAccessible()->yes() => $value->isOffsetAccessible(),
            $value->isConstantArray()->yes() && Types::keyOf($key) !== null => $has,
            default => TrinaryLogic::createFromBoolean(!$value->isArray()->yes() || !$has->no()),
        };
    }

    /**
     * The array shapes of the type whose entry fits the outcome.
     *
     * @param list<Type> $keys
     */
    private static function having(Type $value, array $keys, Type|bool $outcome): Type
    {
        $key = array_shift($keys);
        if ($key === null) {
            return Narrowing::within($value, $outcome);
        }
        $mayBeMissing = !Narrowing::within(new NullType(), $outcome) instanceof NeverType;
        $narrow = static function (Type $member) use ($key, $keys, $outcome, $mayBeMissing): Type {
            $has = $member->hasOffsetValueType($key);
            if (!$mayBeMissing && ($member->isNull()->yes() || ($member->isArray()->yes() && $has->no()))) {
                return new NeverType();
            }
            if (!$member->isConstantArray()->yes() || Types::keyOf($key) === null || ($mayBeMissing && !$has->yes())) {
                return $member;
            }
            $entry = self::having($member->getOffsetValueType($key), $keys, $outcome);
            return $entry instanceof NeverType ? $entry : $member->setOffsetValueType($key, $entry);
        };
        return TypeCombinator::union(...array_map($narrow, Types::membersOf($value)));
    }
}
