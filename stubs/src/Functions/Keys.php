<?php

declare(strict_types=1);

namespace Curry\PHPStan\Functions;

use BackedEnum;
use Curry\PHPStan\Rules\Check;
use Curry\PHPStan\Type\Types;
use PhpParser\Node\Expr\PropertyFetch;
use PHPStan\Node\Expr\TypeExpr;
use PHPStan\Type\BooleanType;
use PHPStan\Type\Generic\TemplateType;
use PHPStan\Type\IntegerType;
use PHPStan\Type\MixedType;
use PHPStan\Type\NeverType;
use PHPStan\Type\ObjectType;
use PHPStan\Type\StringType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;
use PHPStan\Type\VerbosityLevel;

/** What becomes of a value that a stage uses as a key. */
final class Keys
{
    public static function of(Type $given, string $function, Check $check): Type
    {
        $plain = TypeCombinator::union(new IntegerType(), new StringType(), new BooleanType());
        if (!$check->accepts(TypeCombinator::union($plain, new ObjectType(BackedEnum::class)), $given)) {
            $shown = $given->describe(VerbosityLevel::typeOnly());
            $check->report('curry.key', "A key of $function() must be int|string|bool|BackedEnum, $shown given.");
        }
        if ($given instanceof TemplateType && self::any()->isSuperTypeOf($given)->yes()) {
            return $given;
        }
        $keys = [];
        foreach (Types::membersOf($given) as $member) {
            $keys[] = match (true) {
                $plain->isSuperTypeOf($member)->yes() => $member->toArrayKey(),
                $member->isObject()->yes() && $member->hasProperty('value')->yes()
                    => $check->scope->getType(new PropertyFetch(new TypeExpr($member), 'value'))->toArrayKey(),
                $member instanceof MixedType => self::any(),
                default => new NeverType(),
            };
        }
        $key = TypeCombinator::union(...$keys);
        return $key instanceof NeverType ? self::any() : $key;
    }

    private static function any(): Type
    {
        return Types::anyOf(new IntegerType(), new StringType());
    }
}
