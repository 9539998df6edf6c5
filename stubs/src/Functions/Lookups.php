<?php

declare(strict_types=1);

namespace Curry\PHPStan\Functions;

use Closure;
use Curry\PHPStan\Model\Arguments;
use Curry\PHPStan\Model\Callee;
use Curry\PHPStan\Model\Check;
use Curry\PHPStan\Model\Signature;
use Curry\PHPStan\Model\Targets;
use Curry\PHPStan\Model\Types;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\MethodCall;
use PhpParser\Node\Expr\PropertyFetch;
use PHPStan\Node\Expr\TypeExpr;
use PHPStan\Type\MixedType;
use PHPStan\Type\ObjectWithoutClassType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;
use PHPStan\Type\VerbosityLevel;

/** index(), method() and property(). Each gives null where it knows too little. */
final class Lookups
{
    public static function index(Inputs $inputs): ?Callee
    {
        $path = array_map(Types::keyOf(...), Types::entriesOf($inputs->type('path')) ?? [$inputs->type('path')]);
        $keys = array_values(array_filter($path, static fn(int|string|null $key): bool => $key !== null));
        $default = $inputs->isWritten('default') ? $inputs->type('default') : null;
        $run = static fn(Type $value, Check $check): Type
            => $default === null ? self::read($value, $keys, $check) : self::orDefault($value, $keys, $default);
        return count($keys) === count($path) ? Callee::ofOneValue('index()', Signature::ofOne('value'), $run) : null;
    }

    /** @param list<int|string> $keys */
    public static function orDefault(Type $value, array $keys, Type $default): Type
    {
        $isCertain = true;
        foreach (array_map(Types::ofKey(...), $keys) as $key) {
            $isCertain = $isCertain && $value->isArray()->yes() && $value->hasOffsetValueType($key)->yes();
            if ($value->hasOffsetValueType($key)->no()) {
                return $default;
            }
            $value = Types::asResult(TypeCombinator::removeNull($value)->getOffsetValueType($key));
        }
        return match (true) {
            $value instanceof MixedType, $isCertain && $value->isNull()->no() => $value,
            default => TypeCombinator::union(TypeCombinator::removeNull($value), $default),
        };
    }

    public static function method(Inputs $inputs): ?Callee
    {
        [$name, $arguments] = [$inputs->text('_name'), $inputs->rest()];
        if ($name === null || $arguments === null) {
            return null;
        }
        $run = static function (Type $object, Check $check) use ($name, $arguments): Type {
            if (!$object->hasMethod($name)->yes()) {
                return new MixedType();
            }
            $write = static fn(Arguments $all): Expr => new MethodCall(new TypeExpr($object), $name, $all->toNodes());
            $variants = $object->getMethod($name, $check->scope)->getVariants();
            return Targets::ofVariants("$name()", $variants, false, $write)->call($arguments, $check);
        };
        return self::ofObject("method('$name')", $run);
    }

    public static function property(Inputs $inputs): ?Callee
    {
        $name = $inputs->text('name');
        return $name === null ? null : self::ofObject(
            "property('$name')",
            static fn(Type $object, Check $check): Type
                => $check->scope->getType(new PropertyFetch(new TypeExpr($object), $name)),
        );
    }

    /** @param Closure(Type, Check): Type $run */
    private static function ofObject(string $name, Closure $run): Callee
    {
        return Callee::ofOneValue($name, Signature::ofOne('object', new ObjectWithoutClassType()), $run);
    }

    /** @param list<int|string> $keys */
    private static function read(Type $value, array $keys, Check $check): Type
    {
        foreach (array_map(Types::ofKey(...), $keys) as $key) {
            if ($value->isConstantArray()->yes() && $value->hasOffsetValueType($key)->no()) {
                $shown = [$key->describe(VerbosityLevel::value()), $value->describe(VerbosityLevel::value())];
                $check->report('curry.offset', sprintf('Offset %s of index() does not exist on %s.', ...$shown));
            }
            $value = Types::asResult($value->getOffsetValueType($key));
        }
        return $value;
    }
}
