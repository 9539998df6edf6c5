<?php

declare(strict_types=1);

namespace Curry\PHPStan\Rules;

use Closure;
use Curry\PHPStan\Closures\Observer;
use Curry\PHPStan\Closures\WrittenClosure;
use Curry\PHPStan\Reflection\Arguments;
use Curry\PHPStan\Reflection\Parameter;
use Curry\PHPStan\Type\Declared;
use Curry\PHPStan\Type\Types;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\ArrowFunction;
use PHPStan\Analyser\Scope;
use PHPStan\Node\Expr\TypeExpr;
use PHPStan\Rules\RuleLevelHelper;
use PHPStan\Type\ErrorType;
use PHPStan\Type\IntegerType;
use PHPStan\Type\MixedType;
use PHPStan\Type\StringType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;
use PHPStan\Type\VerbosityLevel;

/** The place of a call, and where its problems go. */
final class Check
{
    /**
     * @param (Closure(Problem): void)|null $listener
     * @param bool $onlyCertain for argument types that may be wider than the real ones
     * @param bool $doubtsUnknown whether an implicit `mixed` is the application's own, which level 10 reports
     * @param bool $isSupposed whether the outermost call has unknown arguments
     */
    public function __construct(
        public readonly Scope $scope,
        private readonly RuleLevelHelper $level,
        private readonly ?Closure $listener = null,
        public readonly bool $onlyCertain = false,
        private readonly bool $doubtsUnknown = false,
        public readonly ?Observer $observer = null,
        public readonly bool $isSupposed = false,
    ) {
    }

    public function typeOf(Expr $value): Type
    {
        return match (true) {
            $value instanceof Expr\Closure, $value instanceof ArrowFunction
                => WrittenClosure::typeOf($value, $this->scope),
            default => $this->observer?->typeOf($value, $this->quiet()),
        } ?? $this->scope->getType($value);
    }

    public function quiet(): self
    {
        return new self($this->scope, $this->level, observer: $this->observer, isSupposed: $this->isSupposed);
    }

    /** For a trial, of which neither the problems nor the arguments count. */
    public function aside(): self
    {
        return new self($this->scope, $this->level, isSupposed: $this->isSupposed);
    }

    public function supposing(): self
    {
        return new self(...['isSupposed' => true] + get_object_vars($this));
    }

    public function at(Scope $scope): self
    {
        return new self(...['scope' => $scope] + get_object_vars($this));
    }

    /** @param Closure(Problem): void $listener */
    public function heardBy(Closure $listener): self
    {
        return new self(...['listener' => $listener] + get_object_vars($this));
    }

    public function onlyCertain(): self
    {
        return new self(...['onlyCertain' => true] + get_object_vars($this));
    }

    public function doubtingUnknown(bool $doubtsUnknown): self
    {
        return new self(...['doubtsUnknown' => $doubtsUnknown] + get_object_vars($this));
    }

    /** For a callback, whose problems show only once the other arguments of a call are known. */
    public function ofCallback(string $function): self
    {
        return $this->listener === null ? $this : $this->heardBy(function (Problem $problem) use ($function): void {
            $this->report('curry.callback', "The callback of $function fails: " . lcfirst($problem->message));
        });
    }

    /** For the problems that show only once all the arguments are there. */
    public function onlyOfWholeCall(): self
    {
        return $this->listener === null ? $this : $this->heardBy(function (Problem $problem): void {
            if (in_array($problem->identifier, ['curry.callback', BuiltInRules::IDENTIFIER], true)) {
                $this->report($problem->identifier, $problem->message);
            }
        });
    }

    /** Its messages start with this text. */
    public function introducedBy(string $text): self
    {
        return $this->listener === null ? $this : $this->heardBy(function (Problem $problem) use ($text): void {
            $this->report($problem->identifier, $text . lcfirst($problem->message));
        });
    }

    /** A call that cannot happen is followed only to tell its closures that their parameters never have a value. */
    public function skips(?Arguments $arguments): bool
    {
        return $this->observer === null && $arguments?->areImpossible();
    }

    /** Equal for two that find the same problems. */
    public function identity(): string
    {
        $isStrict = $this->scope->isDeclareStrictTypes();
        return serialize([$isStrict, $this->onlyCertain, $this->doubtsUnknown, $this->isSupposed, !$this->observer]);
    }

    public function isHeard(): bool
    {
        return $this->listener !== null;
    }

    public function report(string $identifier, string $message): void
    {
        $this->listener?->__invoke(new Problem($identifier, $message));
    }

    /** Whether the analysis level lets the type pass. */
    public function accepts(Type $expected, Type $given, bool $isStrict = true): bool
    {
        return $this->acceptsAsItIs($expected, $given, $isStrict) || (
            Types::contains($given, Declared::is(...))
            && $this->acceptsAsItIs($expected, Declared::asClosures($given, $this), $isStrict)
        );
    }

    /** Like PHPStan's own rules, it refuses a declared CurriedFunction as a Closure. */
    public function acceptsAsItIs(Type $expected, Type $given, bool $isStrict): bool
    {
        // The type's own answer lets any `mixed` pass, at every level.
        $plainly = $expected->accepts($given, $isStrict);
        return ($this->onlyCertain && !$plainly->no())
            || ($plainly->yes() && !$this->doubtsUnknown && Types::hasUnknown($given))
            || $this->level->accepts($expected, $given, $isStrict)->result;
    }

    /** Whether something that fails for only some values of a type is reported, as it is from level 7. */
    public function reportsMaybes(): bool
    {
        return !$this->accepts(new IntegerType(), TypeCombinator::union(new IntegerType(), new StringType()));
    }

    /** Whether each use of an implicit `mixed` is reported, as it is at level 10. */
    public function reportsUnknown(): bool
    {
        return !$this->level->accepts(new IntegerType(), new MixedType(), true)->result;
    }

    /**
     * The part of a type that the analysis level holds to a demand, or null if it lets all pass.
     *
     * @param Closure(Type): bool $isMet
     */
    public function partToCheck(Type $type, Closure $isMet): ?Type
    {
        $part = $this->level->findTypeToCheck($this->scope, new TypeExpr($type), '%s', $isMet)->getType();
        return $part instanceof ErrorType || $type instanceof MixedType ? null : $part;
    }

    public function demand(Type $expected, Type $given, string $rule): void
    {
        if (!$this->accepts($expected, $given)) {
            $this->report('curry.argumentType', "$rule, not {$given->describe(VerbosityLevel::typeOnly())}.");
        }
    }

    public function result(Type $expected, Type $given): void
    {
        if (!$expected->isVoid()->yes() && !$this->accepts($expected, $given)) {
            $this->report('curry.resultType', "That call gives {$given->describe(VerbosityLevel::typeOnly())}.");
        }
    }

    public function argument(string $function, int $position, Parameter $parameter, Type $given): void
    {
        // What a variable holds before the call matters little to a parameter such as preg_match()'s $matches.
        if ($this->listener === null || $parameter->byReference) {
            return;
        }
        if ($function === 'json_encode()' && $parameter->name === 'value') {
            Json::check($given, $this);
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
