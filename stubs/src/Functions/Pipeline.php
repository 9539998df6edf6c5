<?php

declare(strict_types=1);

namespace Curry\PHPStan\Functions;

use Closure;
use Curry\PHPStan\Reflection\Arguments;
use Curry\PHPStan\Reflection\Callee;
use Curry\PHPStan\Reflection\Signature;
use Curry\PHPStan\Rules\Check;
use Curry\PHPStan\Rules\Problem;
use Curry\PHPStan\Type\Types;
use PHPStan\Type\FloatType;
use PHPStan\Type\IntegerType;
use PHPStan\Type\MixedType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;

/** pipe() and compose(). */
final class Pipeline
{
    /** @var array<int, true> the stages that were reported where the pipeline was made */
    private array $reported = [];

    /** @param non-empty-array<int, Callee> $stages in running order, by their index as written */
    private function __construct(private readonly string $name, private readonly array $stages)
    {
    }

    public static function create(Inputs $inputs, bool $isReversed): Callee
    {
        [$name, $stages] = ["{$inputs->function}()", $inputs->restAsCallees()];
        if ($stages === []) {
            // In another pipe, the stage behind it is the first.
            return Callee::ofOneValue($name, Signature::ofOne('value'), static fn(Type $value): Type => $value)
                ->asStage(null);
        }
        $stages = $isReversed ? array_reverse($stages, true) : $stages;
        $pipeline = new self($name, $stages);
        $pipeline->rehearse($inputs->check);
        $isFixed = end($stages)->hasFixedResult && !end($stages)->mayWaitAgain();
        [$first, $run] = [reset($stages), $pipeline->call(...)];
        return (new Callee($name, $first->signature, $run, $isFixed, narrow: $pipeline->narrow(...)))
            ->asStage($first->isStage);
    }

    /** Reports the stages that fail whatever the arguments are. */
    private function rehearse(Check $check): void
    {
        $this->run(null, function (int $index) use ($check): Check {
            return $check->aside()->heardBy(function (Problem $problem) use ($index, $check): void {
                $this->reported[$index] = true;
                $check->report($problem->identifier, $problem->message);
            });
        });
    }

    private function call(?Arguments $arguments, Check $check): Type
    {
        $isQuiet = fn(int $index): bool => $arguments === null || isset($this->reported[$index]);
        return $this->run($arguments, static fn(int $index): Check => $isQuiet($index) ? $check->quiet() : $check);
    }

    /** What is known of the last result tells of the one before it, and so on back to the arguments. */
    private function narrow(Arguments $given, int $position, Type|bool $outcome, Check $check): Type
    {
        [$first, $rest, $calls] = [array_values($this->stages)[0], array_slice($this->stages, 1), []];
        $value = $first->call($given, $check);
        foreach ($rest as $stage) {
            $calls[] = [$stage, new Arguments([$value])];
            $value = $stage->callWith($check, $value);
        }
        foreach (array_reverse($calls) as [$stage, $arguments]) {
            $outcome = $stage->narrow($arguments, 0, $outcome, $check);
        }
        return $first->narrow($given, $position, $outcome, $check);
    }

    /** @param Closure(int): Check $checkFor */
    private function run(?Arguments $arguments, Closure $checkFor): Type
    {
        [$result, $isExact, $number] = [null, false, TypeCombinator::union(new IntegerType(), new FloatType())];
        foreach ($this->stages as $index => $stage) {
            $check = $arguments === null ? $checkFor($index)->supposing() : $checkFor($index);
            $result = $result === null ? null : Types::asResult($result);
            $getsUnknown = $result !== null && Types::isUnknown($result);
            if ($result === null) {
                $mayWait = $arguments === null && $stage->mayWaitAgain();
                $result = $mayWait ? new MixedType() : $stage->callKeepingVoid($arguments, $check);
            } else {
                $text = sprintf('Stage #%d of %s cannot take the result before it: ', $index + 1, $this->name);
                $check = $arguments === null && !$isExact ? $check->onlyCertain() : $check;
                $check = $check->introducedBy($text)->doubtingUnknown(false);
                $result = $stage->callKeepingVoid(new Arguments([$result]), $check);
            }
            $isExact = $stage->hasFixedResult || ($isExact && !$getsUnknown);
            // Whether a sum is whole depends on the values, and PHPStan is as lenient with its own arithmetic.
            // The result for an unknown value is wider than the real one, too.
            $isTooWide = !$stage->hasFixedResult && ($getsUnknown || $result->equals($number));
            $result = $isTooWide ? Types::anyOf($result) : $result;
        }
        return $result;
    }
}
