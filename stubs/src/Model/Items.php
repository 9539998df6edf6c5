<?php

declare(strict_types=1);

namespace Curry\PHPStan\Model;

use Closure;
use Curry\LazyIterable;
use PHPStan\Type\Generic\GenericObjectType;
use PHPStan\Type\IntegerRangeType;
use PHPStan\Type\IterableType;
use PHPStan\Type\MixedType;
use PHPStan\Type\ObjectType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;
use Traversable;

/** The iterable that a stage is given. */
final class Items
{
    public readonly Type $key;
    public readonly Type $value;

    public function __construct(public readonly Type $type)
    {
        $this->key = Types::asResult($type->getIterableKeyType());
        $this->value = Types::asResult($type->getIterableValueType());
    }

    /** @param Closure(self, Check): Type $run is never given an empty array, for which the result is $ofNone */
    public static function stage(string $function, Closure $run, ?Type $ofNone = null): Callee
    {
        $signature = Signature::ofOne('items', new IterableType(new MixedType(), new MixedType()));
        $runUnlessEmpty = static fn(Type $items, Check $check): Type
            => $items->isArray()->yes() && $items->isIterableAtLeastOnce()->no()
                ? $ofNone ?? $items
                : $run(new self($items), $check);
        return Callee::ofOneValue("$function()", $signature, $runUnlessEmpty);
    }

    /** What a stage passes to this callback. */
    public function argumentsFor(Callee $callback): Arguments
    {
        return new Arguments($callback->takesKey ? [$this->value, $this->key] : [$this->value]);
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
        $array = Types::arrayWith($key, $value, $isList, $hasAny);
        $lazy = new GenericObjectType(LazyIterable::class, [$key, $value]);
        return match (true) {
            $this->type->isArray()->yes() => $array,
            $this->type->isArray()->no() => $lazy,
            default => TypeCombinator::union($array, $lazy),
        };
    }

    /** The same with keys that are counted from 0. */
    public function counted(Type $value, bool $hasAny = false): Type
    {
        return $this->like(IntegerRangeType::fromInterval(0, null), $value, true, $hasAny);
    }
}
