<?php

declare(strict_types=1);

namespace Curry\PHPStan\Type;

use Closure;
use Curry\PHPStan\Reflection\Arguments;
use Curry\PHPStan\Reflection\Callee;
use Curry\PHPStan\Reflection\Signature;
use Curry\PHPStan\Reflection\Targets;
use Curry\PHPStan\Rules\Check;
use PHPStan\Type\ClosureType;
use PHPStan\Type\MixedType;
use PHPStan\Type\Type;

/** A Closure that is known only from a declaration, and so may be a CurriedFunction. */
final class DeclaredClosure
{
    /** Whether PHPStan takes it for a Closure, and so for no CurriedFunction. */
    public static function mayBe(Type $type): bool
    {
        return Types::isClass($type, Closure::class);
    }

    /** What it is if it is ours. Its signature then says nothing of a call with fewer or more arguments. */
    public static function asCurried(Type $closure, Check $check): CurriedType
    {
        $whole = $closure instanceof ClosureType ? Targets::ofCallable($closure, $check->scope) : Callee::unknown();
        $run = static fn(?Arguments $arguments, Check $check): Type
            => $arguments === null || self::isWholeCall($arguments, $whole->signature)
                ? $whole->callKeepingVoid($arguments, $check)
                : new MixedType();
        return new CurriedType(new Callee($whole->name, $whole->signature, $run), $check, $closure);
    }

    private static function isWholeCall(Arguments $arguments, ?Signature $signature): bool
    {
        $given = $arguments->entries();
        $most = $signature === null || $signature->variadic !== null ? PHP_INT_MAX : count($signature->parameters);
        return count($given) >= ($signature->required ?? 0) && count($given) <= $most
            && array_filter($given, Types::isPlaceholder(...)) === [];
    }
}
