<?php

declare(strict_types=1);

namespace Curry\PHPStan\Functions;

use Curry\PHPStan\Narrowing\Narrowing;
use Curry\PHPStan\Reflection\Arguments;
use Curry\PHPStan\Reflection\Callee;
use Curry\PHPStan\Reflection\Signature;
use Curry\PHPStan\Rules\Check;
use Curry\PHPStan\Type\CurriedType;
use Curry\PHPStan\Type\Types;
use PhpParser\Node\Expr\New_;
use PhpParser\Node\Name\FullyQualified;
use PHPStan\Type\BooleanType;
use PHPStan\Type\MixedType;
use PHPStan\Type\ObjectType;
use PHPStan\Type\Type;

/** The wrappers of one function. Each gives null where it knows too little. */
final class Combinators
{
    public static function always(Inputs $inputs): Callee
    {
        $value = $inputs->type('value');
        return new Callee('always()', null, static fn(): Type => $value, true);
    }

    public static function flip(Inputs $inputs): ?Callee
    {
        $target = $inputs->callee('function');
        $own = $target->signature;
        if ($own === null || count($own->parameters) < 2 || $own->required === 0) {
            return null;
        }
        $parameters = [$own->at(1), $own->at(0), ...array_slice($own->parameters, 2)];
        $signature = new Signature($parameters, max(2, $own->required), $own->variadic, $own->refusesSurplus);
        $run = static function (?Arguments $given, Check $check) use ($target, $signature): Type {
            $ownCheck = $target->waits ? $check->quiet() : $check;
            $isValid = Callee::checkCall("flipped {$target->name}", $signature, $given, $ownCheck);
            if (!$isValid || $given === null || count($given->positional) < 2) {
                return $given !== null && $target->waits ? new MixedType() : $target->call(null, $check);
            }
            $swapped = [$given->positional[1], $given->positional[0], ...array_slice($given->positional, 2)];
            return $target->callKeepingVoid(new Arguments($swapped, $given->named), $check->quiet());
        };
        return new Callee("flipped {$target->name}", $signature, $run, $target->hasFixedResult);
    }

    public static function ary(Inputs $inputs): ?Callee
    {
        [$target, $most] = [$inputs->callee('function'), $inputs->count('n')];
        $own = $target->signature;
        if ($most === null || ($own->required ?? 0) > $most) {
            return null;
        }
        $signature = $own === null || ($own->variadic && $most > count($own->parameters))
            ? null
            : new Signature(array_slice($own->parameters, 0, $most), $own->required);
        $run = static fn(?Arguments $given, Check $check): Type => $target->callKeepingVoid(
            $given === null ? null : Arguments::spread(array_slice($given->entries(), 0, $most, true)),
            $check,
        );
        $narrow = static fn(Arguments $given, int $at, Type|bool $outcome, Check $check): Type => $at < $most
            ? $target->narrow(new Arguments(array_slice($given->positional, 0, $most)), $at, $outcome, $check)
            : $given->positional[$at];
        return new Callee($target->name, $signature, $run, $target->hasFixedResult, narrow: $narrow);
    }

    public static function negate(Inputs $inputs): Callee
    {
        $test = $inputs->callee('function');
        $run = static function (?Arguments $given, Check $check) use ($test): Type {
            $test->decide($given?->forBranches(), $check);
            return new BooleanType();
        };
        $narrow = static function (Arguments $given, int $at, Type|bool $outcome, Check $check) use ($test): Type {
            $passes = Narrowing::truthOf($outcome);
            return $passes === null ? $given->positional[$at] : $test->narrow($given, $at, !$passes, $check);
        };
        return new Callee($test->name, $test->signature, $run, true, narrow: $narrow);
    }

    public static function tap(Inputs $inputs): Callee
    {
        $target = $inputs->callee('function');
        $first = $target->signature?->at(0);
        $run = static function (?Arguments $given, Check $check) use ($target, $first): Type {
            $value = $given?->positional[0] ?? null;
            if ($value === null) {
                return Types::anyOf($first->type ?? new MixedType());
            }
            $target->call($given->firstAlone(), $check);
            return $first?->byReference ? new MixedType() : $value;
        };
        return new Callee('tap()', $first === null ? null : new Signature([$first], 1), $run);
    }

    /** once() and memoize(), whose result may come from a call with other arguments. */
    public static function remember(Inputs $inputs): Callee
    {
        $target = $inputs->callee('function');
        $key = $inputs->optionalCallee('key');
        $isSameCall = $inputs->function === 'memoize' && $key === null;
        $run = static function (?Arguments $given, Check $check) use ($target, $key, $isSameCall): Type {
            $key?->decide($given?->forBranches(), $check);
            $result = $target->callKeepingVoid($given, $check);
            $isKnown = $isSameCall || $result instanceof CurriedType;
            return $isKnown ? $result : $target->callKeepingVoid(null, $check->aside());
        };
        $callee = new Callee($target->name, $target->signature, $run, $target->hasFixedResult, $target->waits);
        return $isSameCall ? $callee->narrowingBy($target->narrow(...)) : $callee;
    }

    public static function constructor(Inputs $inputs): ?Callee
    {
        $name = count($names = $inputs->texts('class')) === 1 ? $names[0] : null;
        $class = $name === null ? null : (new ObjectType(ltrim($name, '\\')))->getClassReflection();
        if ($class === null) {
            // A subclass may have any constructor.
            $given = $inputs->type('class');
            $made = $given->isClassString()->yes() ? $given->getClassStringObjectType() : null;
            return $made === null ? null : new Callee('a constructor', null, static fn(): Type => $made, true);
        }
        if ($class->isInterface() || $class->isAbstract() || $class->isEnum() || $class->isTrait()) {
            $inputs->check->report('curry.argumentType', "constructor() cannot instantiate {$class->getName()}.");
        }
        $variants = $class->hasConstructor() ? $class->getConstructor()->getVariants() : [];
        $signature = count($variants) === 1 ? Signature::of($variants[0], $class->isBuiltin()) : null;
        $label = "new {$class->getDisplayName(false)}()";
        $run = static fn(?Arguments $given, Check $check): Type
            => Callee::checkCall($label, $signature, $given, $check) && $given !== null
                ? $check->scope->getType(new New_(new FullyQualified($class->getName()), $given->toNodes()))
                : new ObjectType($class->getName());
        return new Callee($label, $signature, $run, !$class->isGeneric());
    }
}
