<?php

declare(strict_types=1);

namespace Curry\PHPStan\Type;

use Curry\CurriedFunction;
use Curry\PHPStan\Reflection\Callee;
use Curry\PHPStan\Rules\Check;
use PHPStan\Type\MixedType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeTraverser;

/** A CurriedFunction that is known only from a declaration. To PHPStan it is no Closure, as that class is final. */
final class Declared
{
    public static function is(Type $type): bool
    {
        return !$type instanceof CurriedType && Types::membersOf($type) === [$type]
            && Types::isClass($type, CurriedFunction::class);
    }

    /** With a type that passes for a Closure in the place of each declared one. */
    public static function asClosures(Type $type, Check $check): Type
    {
        return TypeTraverser::map($type, static fn(Type $part, callable $traverse): Type
            => self::is($part) ? new CurriedType(self::calleeOf($part), $check) : $traverse($part));
    }

    private static function calleeOf(Type $declared): Callee
    {
        $result = $declared->getTemplateType(CurriedFunction::class, 'TResult');
        $known = $result instanceof MixedType ? new MixedType() : $result;
        return new Callee('a callable', null, static fn(): Type => $known, true);
    }
}
