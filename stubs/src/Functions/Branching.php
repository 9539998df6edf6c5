<?php

declare(strict_types=1);

namespace Curry\PHPStan\Functions;

use Curry\PHPStan\Model\Arguments;
use Curry\PHPStan\Model\Callee;
use Curry\PHPStan\Model\Check;
use Curry\PHPStan\Model\Signature;
use Curry\PHPStan\Model\Types;
use PHPStan\Type\BooleanType;
use PHPStan\Type\MixedType;
use PHPStan\Type\Type;

/**
 * The functions that test a value. What a test rules out is unknown, so what runs after it is not checked, and any
 * member of the result's union passes.
 */
final class Branching
{
    public static function when(Inputs $inputs): Callee
    {
        [$test, $then] = [$inputs->callee('test'), $inputs->callee('then')];
        $else = $inputs->has('else') ? $inputs->callee('else') : null;
        $run = static function (?Arguments $given, Check $check) use ($test, $then, $else): Type {
            $test->decide($given?->forBranches(), $check);
            $unchecked = $given === null ? null : Arguments::spread(
                array_map(static fn(): Type => new MixedType(), $given->entries()),
            );
            $otherwise = $else?->call($unchecked, $check->quiet()) ?? $given?->positional[0] ?? new MixedType();
            return Types::anyOf($then->call($unchecked, $check->quiet()), $otherwise);
        };
        return new Callee('when()', null, $run);
    }

    public static function pipeWhile(Inputs $inputs): Callee
    {
        $stages = $inputs->restAsCallees();
        $run = static function (Type $value, Check $check) use ($stages): Type {
            $result = static fn(Callee $stage): Type => $stage->callWith($check->quiet(), new MixedType());
            return Types::anyOf($value, ...array_map($result, $stages));
        };
        return Callee::ofOneValue('pipe_while()', Signature::ofOne('value'), $run);
    }

    /** all_of() and any_of(). */
    public static function junction(Inputs $inputs): Callee
    {
        $tests = $inputs->restAsCallees();
        $run = static function (?Arguments $given, Check $check) use ($tests): Type {
            foreach (array_slice($tests, 0, 1) as $first) {
                $first->decide($given?->forBranches(), $check);
            }
            return new BooleanType();
        };
        return new Callee("{$inputs->function}()", null, $run, true);
    }
}
