<?php

declare(strict_types=1);

namespace Curry\PHPStan\Functions;

use Curry\PHPStan\Reflection\Arguments;
use Curry\PHPStan\Reflection\Callee;
use Curry\PHPStan\Reflection\Parameter;
use Curry\PHPStan\Reflection\Signature;
use Curry\PHPStan\Rules\Check;
use Curry\PHPStan\Type\CurriedType;
use Curry\PHPStan\Type\Types;
use PHPStan\Type\ArrayType;
use PHPStan\Type\IntegerRangeType;
use PHPStan\Type\IntegerType;
use PHPStan\Type\MixedType;
use PHPStan\Type\NullType;
use PHPStan\Type\Type;

/** The functions that reshape a call or its result. Each gives null where it knows too little. */
final class Composition
{
    /** A longer list of functions is typed as a whole. */
    private const MOST_PARTS = 32;

    public static function combine(Inputs $inputs): Callee
    {
        $branches = $inputs->restAsCallees();
        return new Callee('combine()', null, static function (?Arguments $given, Check $check) use ($branches): Type {
            $given = $given?->forBranches();
            return Types::arrayOf(array_map(static fn(Callee $each): Type => $each->call($given, $check), $branches));
        });
    }

    public static function converge(Inputs $inputs): ?Callee
    {
        [$after, $branches] = [$inputs->callee('after'), $inputs->calleesIn('branches')];
        if ($branches === null) {
            return null;
        }
        $run = static function (?Arguments $given, Check $check) use ($after, $branches): Type {
            $given = $given?->forBranches();
            $results = array_map(static fn(Callee $each): Type => $each->call($given, $check), $branches);
            return $after->call(Arguments::spread($results), $given === null ? $check->quiet() : $check);
        };
        return new Callee('converge()', null, $run);
    }

    public static function uncombine(Inputs $inputs): ?Type
    {
        [$target, $count, $parts] = [$inputs->callee('function'), $inputs->count('count'), []];
        if ($count === null || $count > self::MOST_PARTS) {
            return null;
        }
        for ($index = 0; $index < $count; $index++) {
            $run = static function (?Arguments $given, Check $check) use ($target, $index): Type {
                $result = $target->call($given, $check);
                return Lookups::orDefault($result, [Types::ofKey($index)], new NullType(), $check->quiet());
            };
            $part = new Callee('uncombine()', $target->signature, $run, identity: $index . $inputs->identity());
            $parts[] = new CurriedType($part, $inputs->check);
        }
        return Types::arrayOf($parts);
    }

    public static function uncurry(Inputs $inputs): ?Callee
    {
        [$target, $levels] = [$inputs->callee('function'), $inputs->count('levels')];
        if ($inputs->has('levels') && !$levels) {
            return null;
        }
        $run = static function (?Arguments $given, Check $check) use ($inputs, $target, $levels): Type {
            if ($given === null || $given->named !== [] || $given->positional === []) {
                return new MixedType();
            }
            [$rest, $function] = [$given->positional, $target];
            if (count($rest) < $levels) {
                $check->report('curry.missing', sprintf('Missing argument %d for uncurry().', count($rest) + 1));
                return new MixedType();
            }
            $last = ($levels ?? count($rest)) - 1;
            foreach (array_slice($rest, 0, $last) as $argument) {
                $function = $inputs->calleeOf($function->callWith($check, $argument));
            }
            return $function->callWith($check, ...array_slice($rest, $last));
        };
        return new Callee('uncurry()', null, $run);
    }

    public static function argsToArray(Inputs $inputs): Callee
    {
        $target = $inputs->callee('function');
        $signature = new Signature([new Parameter('args', new ArrayType(new MixedType(), new MixedType()))], 0);
        $run = static function (?Arguments $given, Check $check) use ($target, $signature): Type {
            $isValid = Callee::checkCall('args_to_array()', $signature, $given, $check) && $given !== null;
            $entries = $isValid ? Types::entriesOf(current($given->entries()) ?: Types::arrayOf([])) : null;
            if ($entries === null && $target->waits) {
                return new MixedType();
            }
            return $target->call($entries === null ? null : Arguments::spread($entries), $check);
        };
        return new Callee('args_to_array()', $signature, $run);
    }

    public static function arrayToArgs(Inputs $inputs): Callee
    {
        $target = $inputs->callee('function');
        $signature = new Signature([], 0, new Parameter('args', new MixedType()));
        $run = static fn(?Arguments $given, Check $check): Type => $given === null
            ? $target->callWith($check->quiet(), new MixedType())
            : $target->callWith($check, Types::arrayOf($given->entries()));
        return new Callee('array_to_args()', $signature, $run);
    }

    public static function diagonalize(Inputs $inputs): Callee
    {
        $natural = IntegerRangeType::fromInterval(0, null);
        $result = $inputs->callee('function')->callWith($inputs->check->quiet(), $natural, $natural);
        $signature = Signature::ofOne('n', new IntegerType());
        return Callee::ofOneValue('diagonalize()', $signature, static fn(): Type => $result);
    }
}
