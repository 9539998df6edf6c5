<?php

declare(strict_types=1);

namespace Curry\PHPStan\Functions;

use Curry\PHPStan\Reflection\Application;
use Curry\PHPStan\Reflection\Arguments;
use Curry\PHPStan\Reflection\Callee;
use Curry\PHPStan\Reflection\Mode;
use Curry\PHPStan\Reflection\Signature;
use Curry\PHPStan\Reflection\Slots;
use Curry\PHPStan\Rules\Check;
use Curry\PHPStan\Type\Types;
use PHPStan\Type\Type;

/** The curry and partial functions. Each gives null where it knows too little. */
final class Currying
{
    public static function curry(Inputs $inputs, bool $fromRight): ?Callee
    {
        return self::bind($inputs->callee('_function'), $inputs->rest(), null, $fromRight, $inputs->check);
    }

    public static function fixed(Inputs $inputs, bool $fromRight): ?Callee
    {
        [$target, $arity] = [$inputs->callee('_function'), $inputs->count('_arity')];
        return $arity === null ? null : self::bind($target, $inputs->rest(), $arity, $fromRight, $inputs->check);
    }

    public static function fromArray(Inputs $inputs, bool $fromRight): ?Callee
    {
        $entries = $inputs->entries('args');
        $arguments = $entries === null ? null : Arguments::spread($entries);
        return self::bind($inputs->callee('function'), $arguments, null, $fromRight, $inputs->check);
    }

    public static function partial(Inputs $inputs): ?Callee
    {
        $target = $inputs->callee('function');
        $fixed = $inputs->isWritten('fixed') ? $inputs->entries('fixed') : [];
        if ($target->signature === null || $fixed === null) {
            return null;
        }
        $slots = new Slots($target->name, $target->signature, $target->signature->required);
        foreach ($fixed as $position => $type) {
            if (is_int($position) && ($position < 0 || $position > 4096)) {
                return null;
            } elseif (is_int($position)) {
                $slots->put($position, $type, true, $inputs->check);
            }
        }
        $slots->apply(new Arguments([], Arguments::spread($fixed)->named), true, $inputs->check);
        return Application::callee($target, $slots, Mode::Partial);
    }

    public static function partialFromLeft(Inputs $inputs, Mode $mode): ?Callee
    {
        [$target, $arguments] = [$inputs->callee('_function'), $inputs->rest()];
        if ($target->signature === null || $arguments === null) {
            return null;
        }
        // With no arity, only the holes of an exact partial's template are required.
        $required = $target->signature->required;
        $slots = new Slots($target->name, $target->signature, $mode === Mode::Exact ? 0 : $required);
        $slots->apply($arguments, true, $inputs->check);
        foreach (array_diff($slots->turns(), $slots->missing()) as $position) {
            if ($position < $required && !$slots->areLost) {
                $parameter = $target->signature->at($position)->describe();
                $inputs->check->report('curry.missing', "The template for {$target->name} leaves out $parameter.");
                return null;
            }
        }
        return Application::callee($target, $slots, $mode);
    }

    /** Its values have no slots until the call, so that is where they are checked. */
    public static function partialFromRight(Inputs $inputs): ?Callee
    {
        [$target, $bound] = [$inputs->callee('_function'), $inputs->rest()];
        if ($target->signature === null || $bound === null) {
            return null;
        }
        $slots = new Slots($target->name, $target->signature, $target->signature->required);
        $slots->apply(new Arguments([], $bound->named), false, $inputs->check);
        $named = Application::callee($target, $slots, Mode::Partial);
        if ($named === null) {
            return null;
        }
        [$open, $count] = [$slots->remaining(), count($bound->positional)];
        $kept = $open->variadic ? $open->parameters : array_slice($open->parameters, 0, $count ? -$count : null);
        $signature = new Signature($kept, max(0, $open->required - $count), $open->variadic);
        $run = static function (?Arguments $given, Check $check) use ($named, $bound, $signature): Type {
            $isPlain = $given?->named === [] && !array_filter($given->positional, Types::isPlaceholder(...));
            if (!$isPlain || count($given->positional) < $signature->required) {
                Callee::checkCall($named->name, $signature, $given, $check);
                return $named->call(null, $check);
            }
            return $named->callWith($check, ...$given->positional, ...$bound->positional);
        };
        $narrow = static fn(Arguments $given, int $at, Type|bool $outcome, Check $check): Type
            => $named->narrow(new Arguments([...$given->positional, ...$bound->positional]), $at, $outcome, $check);
        return new Callee($target->name, $signature, $run, $target->hasFixedResult, narrow: $narrow);
    }

    private static function bind(Callee $target, ?Arguments $given, ?int $arity, bool $fromRight, Check $check): ?Callee
    {
        $signature = $target->signature;
        if ($signature === null || $given === null) {
            return null;
        }
        // From the right, the first slot is left to the caller where there is room.
        $room = $signature->variadic || $signature->parameters === [] ? PHP_INT_MAX : count($signature->parameters);
        $reach = $fromRight && $given->positional !== [] ? min($room, count($given->positional) + 1) : 0;
        $slots = new Slots($target->name, $signature, $arity ?? max($signature->required, $reach), $fromRight);
        $slots->apply($given, true, $check);
        return Application::callee($target, $slots, Mode::Curry);
    }
}
