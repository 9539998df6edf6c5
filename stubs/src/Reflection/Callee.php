<?php

declare(strict_types=1);

namespace Curry\PHPStan\Reflection;

use Closure;
use Curry\PHPStan\Rules\Check;
use Curry\PHPStan\Type\CurriedType;
use Curry\PHPStan\Type\Types;
use PHPStan\Type\MixedType;
use PHPStan\Type\NeverType;
use PHPStan\Type\Type;

/**
 * Anything that can be called: a plain callable, or one of the extension's functions.
 *
 * An outcome is what is known of a result: its type, or whether it is truthy.
 */
final class Callee
{
    /**
     * @param string $name for messages
     * @param Signature|null $signature null if it is unknown
     * @param Closure(?Arguments, Check): Type $run reports what is wrong with a call, and gives its result
     * @param bool $hasFixedResult whether the result's type is the same for all arguments
     * @param bool $waits whether too few arguments give another function
     * @param string $identity equal for two of the same name that behave alike
     * @param bool $takesKey whether with_key() has marked it
     * @param (Closure(Arguments, int, Type|bool, Check): Type)|null $narrow see narrow()
     * @param bool|null $isStage whether it is a stage or an ending, or a pipe that begins with one; null if it may be
     */
    public function __construct(
        public readonly string $name,
        public readonly ?Signature $signature,
        private readonly Closure $run,
        public readonly bool $hasFixedResult = false,
        public readonly bool $waits = false,
        public readonly string $identity = '',
        public readonly bool $takesKey = false,
        private readonly ?Closure $narrow = null,
        public readonly ?bool $isStage = false,
    ) {
    }

    public static function unknown(): self
    {
        return new self('a callable', null, static fn(): Type => new MixedType());
    }

    /** @param Closure(Type, Check, ?Arguments): Type $run gets the value, or the parameter's type where that is unknown */
    public static function ofOneValue(string $name, Signature $signature, Closure $run): self
    {
        $runOnFirst = static function (?Arguments $given, Check $check) use ($name, $signature, $run): Type {
            $parameter = $signature->at(0);
            $value = $given?->positional[0] ?? $given?->named[$parameter->name] ?? null;
            self::checkCall($name, $signature, $given, $check);
            $isUnknown = $value === null || $parameter->type->accepts($value, true)->no()
                || ($value instanceof MixedType && !$parameter->type instanceof MixedType);
            return $isUnknown ? $run($parameter->type, $check->onlyCertain(), null) : $run($value, $check, $given);
        };
        return new self($name, $signature, $runOnFirst);
    }

    /** Reports what is wrong with an ordinary call, and says whether its result can be worked out. */
    public static function checkCall(string $name, ?Signature $signature, ?Arguments $arguments, Check $check): bool
    {
        if ($signature === null || $arguments === null) {
            return $arguments !== null;
        }
        $slots = new Slots($name, $signature, $signature->required);
        $slots->apply($arguments, false, $check);
        return !$slots->reportMissing($check) && !$slots->areLost;
    }

    /** With unknown arguments, a function that waits is taken to get all that it needs. */
    public function call(?Arguments $arguments, Check $check): Type
    {
        return Types::asResult($this->callKeepingVoid($arguments, $check));
    }

    /** For a function that passes on the result, so that a test which returns nothing is still noticed. */
    public function callKeepingVoid(?Arguments $arguments, Check $check): Type
    {
        $result = ($this->run)($arguments, $arguments === null ? $check->supposing() : $check);
        if ($check->observer !== null && $arguments?->areImpossible()) {
            return new NeverType(true);
        }
        // The real arguments will rule out some of what these allow.
        $isTooWide = $check->isSupposed && !$this->hasFixedResult && $arguments?->areVague();
        return $isTooWide ? Types::anyOf($result) : $result;
    }

    public function callWith(Check $check, Type ...$positional): Type
    {
        return $this->call(new Arguments(array_values($positional)), $check);
    }

    /** For a call that makes no sense without a result. */
    public function callForResult(?Arguments $arguments, Check $check): Type
    {
        $result = $this->callKeepingVoid($arguments, $check);
        if ($result->isVoid()->yes()) {
            $check->report('curry.noResult', "The result of {$this->name} is needed, but it returns nothing.");
            return new MixedType();
        }
        return Types::asResult($result);
    }

    /** Calls it as a test, or for something to sort or group by. A function that still waits throws there. */
    public function decide(?Arguments $arguments, Check $check): Type
    {
        return $this->finished($this->callForResult($arguments, $check), $check);
    }

    /** Its result, where it must not be a function that still waits. */
    public function finished(Type $result, Check $check): Type
    {
        if (!$result instanceof CurriedType || !$result->callee->waits || !$result->callee->signature?->required) {
            return $result;
        }
        $needs = $result->callee->signature->at(0)->describe();
        $check->report('curry.waiting', "Here {$this->name} will throw, because it still needs $needs.");
        return new MixedType();
    }

    /** The type of one positional argument, in those calls that have this outcome. It is `never` if none has. */
    public function narrow(Arguments $given, int $position, Type|bool $outcome, Check $check): Type
    {
        return $this->narrow !== null && count($given->entries()) >= ($this->signature->required ?? 0)
            ? ($this->narrow)($given, $position, $outcome, $check->aside())
            : $given->positional[$position];
    }

    /** Whether a call with one argument would give another function that waits. */
    public function mayWaitAgain(): bool
    {
        return $this->waits && ($this->signature->required ?? 0) > 1;
    }

    /** @param Closure(?Arguments, Check): void $inspect reports more of what is wrong with a call */
    public function inspectedBy(Closure $inspect): self
    {
        $run = function (?Arguments $arguments, Check $check) use ($inspect): Type {
            $inspect($arguments, $check);
            return ($this->run)($arguments, $check);
        };
        return new self(...['run' => $run] + get_object_vars($this));
    }

    public function withIdentity(string $identity): self
    {
        return new self(...['identity' => $identity] + get_object_vars($this));
    }

    public function takingKey(bool $takesKey): self
    {
        return new self(...['takesKey' => $takesKey, 'isStage' => false] + get_object_vars($this));
    }

    public function asStage(?bool $isStage): self
    {
        return new self(...['isStage' => $isStage] + get_object_vars($this));
    }

    /** @param Closure(Arguments, int, Type|bool, Check): Type $narrow */
    public function narrowingBy(Closure $narrow): self
    {
        return new self(...['narrow' => $narrow] + get_object_vars($this));
    }
}
