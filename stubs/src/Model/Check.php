<?php

declare(strict_types=1);

namespace Curry\PHPStan\Model;

use Closure;
use PHPStan\Analyser\Scope;
use PHPStan\Rules\RuleLevelHelper;
use PHPStan\Type\Type;
use PHPStan\Type\VerbosityLevel;

/** The place of a call, and where its problems go. */
final class Check
{
    /**
     * @param (Closure(Problem): void)|null $listener
     * @param bool $onlyCertain for argument types that may be wider than the real ones
     */
    public function __construct(
        public readonly Scope $scope,
        private readonly RuleLevelHelper $level,
        private readonly ?Closure $listener = null,
        private readonly bool $onlyCertain = false,
    ) {
    }

    public function quiet(): self
    {
        return new self($this->scope, $this->level);
    }

    /** @param Closure(Problem): void $listener */
    public function heardBy(Closure $listener): self
    {
        return new self($this->scope, $this->level, $listener, $this->onlyCertain);
    }

    public function onlyCertain(bool $onlyCertain = true): self
    {
        return new self($this->scope, $this->level, $this->listener, $onlyCertain);
    }

    /** Its messages start with this text. */
    public function introducedBy(string $text): self
    {
        return $this->listener === null ? $this : $this->heardBy(function (Problem $problem) use ($text): void {
            $this->report($problem->identifier, $text . lcfirst($problem->message));
        });
    }

    public function report(string $identifier, string $message): void
    {
        $this->listener?->__invoke(new Problem($identifier, $message));
    }

    /** Whether the analysis level lets the type pass. */
    public function accepts(Type $expected, Type $given, bool $isStrict = true): bool
    {
        return ($this->onlyCertain && !$expected->accepts($given, $isStrict)->no())
            || $this->level->accepts($expected, $given, $isStrict)->result;
    }

    public function result(Type $expected, Type $given): void
    {
        if (!$expected->isVoid()->yes() && !$this->level->accepts($expected, $given, true)->result) {
            $this->report('curry.resultType', "That call gives {$given->describe(VerbosityLevel::typeOnly())}.");
        }
    }

    public function argument(string $function, int $position, Parameter $parameter, Type $given): void
    {
        // What a variable holds before the call matters little to a parameter such as preg_match()'s $matches.
        if ($this->listener === null || $parameter->byReference) {
            return;
        }
        $expected = $parameter->type;
        if (!$this->accepts($expected, $given, $this->scope->isDeclareStrictTypes())) {
            $verbosity = VerbosityLevel::getRecommendedLevelByType($expected, $given);
            $this->report('curry.argumentType', sprintf(
                'Parameter #%d%s of %s expects %s, %s given.',
                $position + 1,
                $parameter->name === '' ? '' : " \${$parameter->name}",
                $function,
                $expected->describe($verbosity),
                $given->describe($verbosity),
            ));
        }
    }
}
