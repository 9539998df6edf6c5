<?php

declare(strict_types=1);

namespace Curry\PHPStan\Functions;

use Curry\PHPStan\Narrowing\Narrowing;
use Curry\PHPStan\Reflection\Arguments;
use Curry\PHPStan\Reflection\Callee;
use Curry\PHPStan\Reflection\Signature;
use Curry\PHPStan\Rules\Check;
use PHPStan\Type\BooleanType;
use PHPStan\Type\MixedType;
use PHPStan\Type\NeverType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;

/** The functions that test a value. What runs after a test gets the value as the test has narrowed it. */
final class Branching
{
    public static function when(Inputs $inputs): Callee
    {
        [$test, $then] = [$inputs->callee('test'), $inputs->callee('then')];
        $else = $inputs->has('else') ? $inputs->callee('else') : null;
        $branches = [[true, $then, $inputs->guard('test', true)], [false, $else, $inputs->guard('test', false)]];
        $run = static function (?Arguments $given, Check $check) use ($test, $branches): Type {
            $given = $given?->forBranches();
            $test->decide($given, $check);
            $results = [];
            foreach ($branches as [$passes, $branch, $guard]) {
                $narrowed = ($given ?? self::supposedFor($branch))?->narrowedBy($test, $passes, $check)
                    ->guardedBy($guard);
                $results[] = match (true) {
                    $check->skips($narrowed) => new NeverType(),
                    $branch === null => $narrowed?->positional[0] ?? new MixedType(),
                    $given === null && $branch->mayWaitAgain() => new MixedType(),
                    default => $branch->call($narrowed, $given === null ? $check->quiet() : $check),
                };
            }
            return TypeCombinator::union(...$results);
        };
        return new Callee('when()', null, $run);
    }

    public static function pipeWhile(Inputs $inputs): Callee
    {
        [$test, $stages] = [$inputs->callee('test'), $inputs->restAsCallees()];
        $run = static function (Type $value, Check $check) use ($test, $stages): Type {
            $stops = [];
            foreach ($stages as $index => $stage) {
                $given = new Arguments([$value]);
                $test->decide($given, $check);
                $stops[] = $test->narrow($given, 0, false, $check);
                $value = $test->narrow($given, 0, true, $check);
                if ($check->skips(new Arguments([$value]))) {
                    break;
                }
                $text = sprintf('Stage #%d of pipe_while() cannot take the value before it: ', $index + 1);
                $value = $stage->callWith($check->introducedBy($text), $value);
            }
            return TypeCombinator::union($value, ...$stops);
        };
        return Callee::ofOneValue('pipe_while()', Signature::ofOne('value'), $run);
    }

    /** all_of() and any_of(). A test runs only if those before it have all given $goesOn. */
    public static function junction(Inputs $inputs): Callee
    {
        [$tests, $goesOn] = [$inputs->restAsCallees(), $inputs->function === 'all_of'];
        $guards = $inputs->restAsGuards($goesOn);
        $run = static function (?Arguments $given, Check $check) use ($tests, $guards, $goesOn): Type {
            [$given, $isKnown] = [$given?->forBranches(), $given?->forBranches() !== null];
            foreach ($tests as $position => $test) {
                $given ??= self::supposedFor($test);
                if ($check->skips($given)) {
                    break;
                }
                $test->decide($given, $isKnown ? $check : $check->quiet());
                $given = $given?->narrowedBy($test, $goesOn, $check)->guardedBy($guards[$position] ?? null);
            }
            return new BooleanType();
        };
        $narrow = static function (Arguments $given, int $at, Type|bool $outcome, Check $check) use ($tests, $goesOn) {
            [$stops, $before] = [[], $given->positional[$at]];
            foreach ($tests as $test) {
                $stops[] = $test->narrow($given, $at, !$goesOn, $check);
                $given = $given->narrowedBy($test, $goesOn, $check);
            }
            return match (Narrowing::truthOf($outcome)) {
                $goesOn => $given->positional[$at],
                null => $before,
                default => TypeCombinator::union(...$stops),
            };
        };
        return new Callee("{$inputs->function}()", null, $run, true, narrow: $narrow);
    }

    /** A function of one parameter gets one value, of which a test may tell more than is known so far. */
    private static function supposedFor(?Callee $function): ?Arguments
    {
        return count($function->signature->parameters ?? []) === 1 ? new Arguments([new MixedType()]) : null;
    }
}
