<?php

declare(strict_types=1);

namespace Curry\PHPStan\Type;

use Closure;
use Curry\Placeholder;
use PhpParser\Node\Expr;
use PHPStan\Analyser\Scope;
use PHPStan\Type\Accessory\AccessoryArrayListType;
use PHPStan\Type\Accessory\NonEmptyArrayType;
use PHPStan\Type\ArrayType;
use PHPStan\Type\CallableType;
use PHPStan\Type\Constant\ConstantArrayTypeBuilder;
use PHPStan\Type\Constant\ConstantIntegerType;
use PHPStan\Type\Constant\ConstantStringType;
use PHPStan\Type\ErrorType;
use PHPStan\Type\GeneralizePrecision;
use PHPStan\Type\Generic\TemplateType;
use PHPStan\Type\IntegerRangeType;
use PHPStan\Type\MixedType;
use PHPStan\Type\NeverType;
use PHPStan\Type\NullType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;
use PHPStan\Type\TypeTraverser;
use PHPStan\Type\TypeUtils;
use PHPStan\Type\UnionType;
use PHPStan\Type\VerbosityLevel;
use PHPStan\Type\VoidType;

/** Small questions and changes that several parts have for types. */
final class Types
{
    public static function isClass(Type $type, string $class): bool
    {
        return $type->getObjectClassNames() === [$class];
    }

    public static function isPlaceholder(Type $type): bool
    {
        return self::isClass($type, Placeholder::class);
    }

    /** A union of which any member passes a check, for a result that is really narrower in a way that is unknown. */
    public static function anyOf(Type ...$types): Type
    {
        $union = TypeCombinator::union(...$types);
        return $union instanceof UnionType ? TypeUtils::toBenevolentUnion($union) : $union;
    }

    /** PHPStan answers a call that makes no sense with a type that would cause further errors. */
    public static function asResult(Type $type): Type
    {
        return match (true) {
            $type instanceof ErrorType, $type instanceof NeverType && !$type->isExplicit() => new MixedType(),
            $type->isVoid()->yes() => new NullType(),
            default => $type,
        };
    }

    /** The type of an expression, with `void` for a call that returns nothing. */
    public static function keepingVoid(Expr $value, Scope $scope): Type
    {
        $type = $scope->getType($value);
        return $type->isNull()->yes() && $scope->getKeepVoidType($value)->isVoid()->yes() ? new VoidType() : $type;
    }

    /** With `int` for 7 or a range, and `string` for 'a', in arrays too. */
    public static function widened(Type $type): Type
    {
        return TypeTraverser::map($type, static function (Type $part, callable $traverse): Type {
            $isValue = !$part instanceof TemplateType
                && ($part->isInteger()->yes() || (self::isOneValue($part) && $part->isBoolean()->no()));
            return $isValue ? $part->generalize(GeneralizePrecision::lessSpecific()) : $traverse($part);
        });
    }

    public static function isOneValue(Type $type): bool
    {
        return $type->isConstantScalarValue()->yes() && count($type->getConstantScalarValues()) === 1;
    }

    public static function hasTemplates(Type $type): bool
    {
        return self::contains($type, static fn(Type $part): bool => $part instanceof TemplateType);
    }

    /** A `mixed` that nobody has declared. */
    public static function isUnknown(Type $type): bool
    {
        return $type instanceof MixedType && !$type instanceof TemplateType && !$type->isExplicitMixed();
    }

    /** With each `mixed` as one that nobody has declared. From level 9, PHPStan also has another class for it. */
    public static function lenient(Type $type): Type
    {
        return TypeTraverser::map($type, static fn(Type $part, callable $traverse): Type
            => $part->describe(VerbosityLevel::typeOnly()) === 'mixed' ? new MixedType() : $traverse($part));
    }

    public static function hasUnknown(Type $type): bool
    {
        return self::contains($type, self::isUnknown(...));
    }

    /** @param Closure(Type): bool $isSought */
    public static function contains(Type $type, Closure $isSought): bool
    {
        $found = false;
        TypeTraverser::map($type, static function (Type $part, callable $traverse) use (&$found, $isSought): Type {
            $found = $found || $isSought($part);
            return $traverse($part);
        });
        return $found;
    }

    /** A parameter's type without the parts that depend on the other arguments, which come at other steps. */
    public static function forCheckingAlone(Type $type, bool $isBuiltIn): Type
    {
        return TypeTraverser::map($type, static function (Type $part, callable $traverse) use ($isBuiltIn): Type {
            return match (true) {
                $part instanceof TemplateType => $part->getBound() instanceof MixedType
                    ? new MixedType()
                    : self::forCheckingAlone($part->getBound(), $isBuiltIn),
                $part instanceof UnionType => $traverse($part),
                $part->isCallable()->yes() && ($isBuiltIn || self::hasTemplates($part)) => new CallableType(),
                default => $traverse($part),
            };
        });
    }

    /** @return array<int|string, Type>|null the entries of an array whose keys are all known */
    public static function entriesOf(Type $type): ?array
    {
        $arrays = $type->getConstantArrays();
        if (!$type->isConstantArray()->yes() || count($arrays) !== 1 || $arrays[0]->getOptionalKeys() !== []) {
            return null;
        }
        $valueOf = static fn(ConstantIntegerType|ConstantStringType $key): int|string => $key->getValue();
        $keys = array_map($valueOf, $arrays[0]->getKeyTypes());
        return array_combine($keys, $arrays[0]->getValueTypes());
    }

    /** @param array<int|string, Type> $entries */
    public static function arrayOf(array $entries): Type
    {
        $builder = ConstantArrayTypeBuilder::createEmpty();
        foreach ($entries as $key => $type) {
            $builder->setOffsetValueType(self::ofKey($key), $type);
        }
        return $builder->getArray();
    }

    public static function arrayWith(Type $key, Type $value, bool $isList = false, bool $hasAny = false): Type
    {
        return TypeCombinator::intersect(
            new ArrayType($key, $value),
            ...$isList ? [new AccessoryArrayListType()] : [],
            ...$hasAny ? [new NonEmptyArrayType()] : [],
        );
    }

    public static function listOf(Type $value, bool $hasAny): Type
    {
        return self::arrayWith(IntegerRangeType::fromInterval(0, null), $value, true, $hasAny);
    }

    /** @return non-empty-list<Type> */
    public static function membersOf(Type $type): array
    {
        return $type instanceof UnionType ? (array_values($type->getTypes()) ?: [$type]) : [$type];
    }

    public static function ofKey(int|string $key): Type
    {
        return is_int($key) ? new ConstantIntegerType($key) : new ConstantStringType($key);
    }

    /** The one value that the type has, if that is an integer or a string. */
    public static function keyOf(Type $type): int|string|null
    {
        $values = $type->isConstantScalarValue()->yes() ? $type->getConstantScalarValues() : [];
        return count($values) === 1 && (is_int($values[0]) || is_string($values[0])) ? $values[0] : null;
    }
}
