<?php

declare(strict_types=1);

namespace Curry\PHPStan\Functions;

use Closure;
use Curry\LazyIterable;
use Curry\PHPStan\Reflection\Arguments;
use Curry\PHPStan\Reflection\Callee;
use Curry\PHPStan\Reflection\Signature;
use Curry\PHPStan\Rules\Check;
use Curry\PHPStan\Type\Types;
use PHPStan\Type\BenevolentUnionType;
use PHPStan\Type\Constant\ConstantArrayTypeBuilder;
use PHPStan\Type\Generic\GenericObjectType;
use PHPStan\Type\IntegerRangeType;
use PHPStan\Type\IterableType;
use PHPStan\Type\MixedType;
use PHPStan\Type\NeverType;
use PHPStan\Type\ObjectType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;
use Traversable;

/** The iterable that a stage is given. */
final class Items
{
    /** A longer array is typed as a whole. */
    private const MOST_ENTRIES = 32;

    public readonly Type $key;
    public readonly Type $value;

    public function __construct(public readonly Type $type)
    {
        $hasNone = $type->getIterableValueType() instanceof NeverType;
        $this->key = $hasNone ? new NeverType(true) : Types::asResult($type->getIterableKeyType());
        $this->value = $hasNone ? new NeverType(true) : Types::asResult($type->getIterableValueType());
    }

    /** @param Closure(self, Check): Type $run has no say in the result for an empty array, unless $ofNone is false */
    public static function stage(string $function, Closure $run, Type|false|null $ofNone = null): Callee
    {
        $signature = Signature::ofOne('items', new IterableType(new MixedType(), new MixedType()));
        $runUnlessEmpty = static function (Type $items, Check $check) use ($run, $ofNone): Type {
            $isEmpty = $items instanceof NeverType
                || ($items->isArray()->yes() && $items->isIterableAtLeastOnce()->no());
            $result = $run(new self($items), $isEmpty ? $check->quiet() : $check);
            return $isEmpty && $ofNone !== false ? $ofNone ?? $items : $result;
        };
        return Callee::ofOneValue("$function()", $signature, $runUnlessEmpty)->asStage(true);
    }

    /** What a stage passes to this callback. */
    public function argumentsFor(Callee $callback): Arguments
    {
        return new Arguments($callback->takesKey ? [$this->value, $this->key] : [$this->value]);
    }

    /** What the function gives to sort, group or add up by. Without one, that is the value. */
    public function decidedBy(?Callee $function, Check $check): Type
    {
        return $function?->decide($this->argumentsFor($function), $check) ?? $this->value;
    }

    /** The items that pass the test, or the truthy ones. Its value or key is `never` if none can. */
    public function passing(?Callee $test, Check $check): Arguments
    {
        if ($test === null) {
            return new Arguments([TypeCombinator::removeFalsey($this->value), $this->key]);
        }
        $given = $this->argumentsFor($test);
        $test->decide($given, $check);
        $narrowed = $given->narrowedBy($test, true, $check)->positional;
        return new Arguments([$narrowed[0], $narrowed[1] ?? $this->key]);
    }

    public function mapped(Callee $function, Check $check): Type
    {
        $entries = $this->entries();
        if ($entries === null) {
            $value = $function->call($this->argumentsFor($function), $check);
            return $this->like($this->key, $value, $this->isList(), $this->hasAny());
        }
        $resultFor = static fn(self $entry): Type => $function->call($entry->argumentsFor($function), $check);
        return Types::arrayOf(array_map($resultFor, $entries));
    }

    public function filtered(?Callee $test, Check $check): Type
    {
        $entries = $this->isList() ? null : $this->entries();
        if ($entries === null) {
            [$value, $key] = $this->passing($test, $check)->positional;
            return $this->like($key, $value);
        }
        $shape = ConstantArrayTypeBuilder::createEmpty();
        foreach ($entries as $entry) {
            $kept = $entry->passing($test, $check);
            $mayFail = $test === null
                ? !$entry->value->toBoolean()->isTrue()->yes()
                : !$entry->argumentsFor($test)->narrowedBy($test, false, $check)->areImpossible();
            if (!$kept->areImpossible()) {
                $shape->setOffsetValueType($entry->key, $kept->positional[0], $mayFail);
            }
        }
        return $shape->getArray();
    }

    public function toList(): Type
    {
        $isShape = $this->type->isList()->yes() && Types::entriesOf($this->type) !== null;
        return $isShape ? $this->type : Types::listOf($this->value, $this->hasAny());
    }

    public function isList(): bool
    {
        return TypeCombinator::remove($this->type, new ObjectType(Traversable::class))->isList()->yes();
    }

    public function hasAny(): bool
    {
        return $this->type->isIterableAtLeastOnce()->yes();
    }

    /** An array for an array, and a LazyIterable for a Traversable. */
    public function like(Type $key, Type $value, bool $isList = false, bool $hasAny = false): Type
    {
        $isEmpty = $key instanceof NeverType || $value instanceof NeverType;
        $array = $isEmpty ? Types::arrayOf([]) : Types::arrayWith($key, $value, $isList, $hasAny);
        $lazy = new GenericObjectType(LazyIterable::class, [$key, $value]);
        return match (true) {
            $this->type->isArray()->yes() => $array,
            $this->type->isArray()->no() => $lazy,
            // Nothing is known of the input, so the result passes for either.
            $this->type instanceof BenevolentUnionType, Types::isUnknown($this->key) && Types::isUnknown($this->value)
                => Types::anyOf($array, $lazy),
            default => TypeCombinator::union($array, $lazy),
        };
    }

    /** The same with keys that are counted from 0. */
    public function counted(Type $value, bool $hasAny = false): Type
    {
        return $this->like(IntegerRangeType::fromInterval(0, null), $value, true, $hasAny);
    }

    /** @return array<self>|null each entry of a short array whose keys are all known, as an array of its own */
    private function entries(): ?array
    {
        [$types, $entries] = [Types::entriesOf($this->type), []];
        if ($types === null || $types === [] || count($types) > self::MOST_ENTRIES) {
            return null;
        }
        foreach ($types as $key => $type) {
            $entries[$key] = new self(Types::arrayOf([$key => $type]));
        }
        return $entries;
    }
}
