<?php

declare(strict_types=1);

namespace Curry\PHPStan\Reflection;

use Curry\PHPStan\Rules\Check;
use Curry\PHPStan\Rules\Problem;
use Curry\PHPStan\Type\Types;
use PHPStan\Type\MixedType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;

/** One of several functions, as a variable holds after a branch or a loop. */
final class Alternatives
{
    /** @var array<string, array{Type, array<Problem>}> without it, each `if` around a pipe would double the work */
    private array $calls = [];

    /** @param non-empty-list<Callee> $members */
    private function __construct(private readonly array $members, private readonly bool $areAll)
    {
    }

    /**
     * @param non-empty-list<Callee> $members
     * @param bool $areAll whether there can be no others, as there can after a loop
     */
    public static function callee(array $members, bool $areAll = false): Callee
    {
        $all = static fn(string $property): array => array_column($members, $property);
        $signatures = array_map(static fn(Callee $each): ?string => $each->signature?->describe(), $members);
        $agree = count(array_unique($signatures)) === 1 && count(array_unique($all('waits'))) === 1;
        $keyed = array_filter($all('takesKey'));
        if ($keyed !== [] && count($keyed) < count($members)) {
            return Callee::unknown();
        }
        return new Callee(
            count(array_unique($all('name'))) === 1 ? $members[0]->name : 'the callable',
            $agree ? $members[0]->signature : null,
            (new self($members, $areAll))->call(...),
            $agree && !in_array(false, $all('hasFixedResult'), true),
            $agree && $members[0]->waits,
            takesKey: $keyed !== [],
            isStage: count(array_unique(array_map(serialize(...), $all('isStage')))) > 1 ? null : $members[0]->isStage,
        );
    }

    private function call(?Arguments $given, Check $check): Type
    {
        [$result, $problems] = $this->calls[$given?->identity() . $check->identity()] ??= $this->run($given, $check);
        foreach ($problems as $problem) {
            $check->report($problem->identifier, $problem->message);
        }
        return $result;
    }

    /** @return array{Type, array<Problem>} */
    private function run(?Arguments $given, Check $check): array
    {
        $problems = [];
        $check = $check->heardBy(static function (Problem $problem) use (&$problems): void {
            $problems[$problem->message] = $problem;
        });
        $resultOf = static fn(Callee $each): Type => $given === null && $each->mayWaitAgain()
            ? new MixedType()
            : $each->call($given, $check);
        $result = TypeCombinator::union(...array_map($resultOf, $this->members));
        // PHPStan follows a loop for a few rounds only, so the values that it has seen are not all.
        return [$this->areAll ? $result : Types::widened($result), $problems];
    }
}
