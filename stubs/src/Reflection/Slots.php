<?php

declare(strict_types=1);

namespace Curry\PHPStan\Reflection;

use Curry\PHPStan\Rules\Check;
use Curry\PHPStan\Type\Types;
use PHPStan\Type\Type;
use PHPStan\Type\VerbosityLevel;

/** The argument positions of one target, each bound or open. These are the rules of the module's `slots` folder. */
final class Slots
{
    /** @var array<int, Type|bool> a bound slot's type, or whether an open one is required */
    private array $slots = [];
    /** @var array<string, Type|null> the names that a variadic parameter collects; null for a hole */
    private array $extra = [];
    /** After a mistake, or a name that may or may not be a parameter's, nothing more is known. */
    public bool $areLost = false;

    public function __construct(
        private readonly string $function,
        private readonly Signature $target,
        int $arity,
        private readonly bool $fromRight = false,
    ) {
        for ($position = 0; $position < max($arity, count($target->parameters)); $position++) {
            $this->slots[] = $position < $arity;
        }
    }

    /** Gives each positional argument its turn, and then each name its slot. */
    public function apply(Arguments $arguments, bool $makesHoles, Check $check): void
    {
        [$turns, $size] = [$this->turns(), count($this->slots)];
        foreach ($arguments->positional as $turn => $type) {
            $this->put($turns[$turn] ?? $size + $turn - count($turns), $type, $makesHoles, $check);
        }
        foreach ($arguments->named as $name => $type) {
            $this->putNamed($name, $type, $makesHoles, $check);
        }
    }

    public function put(int $position, Type $type, bool $makesHoles, Check $check): void
    {
        $isHole = Types::isPlaceholder($type);
        if ($isHole && !$makesHoles) {
            return;
        }
        $hasRoom = $this->target->variadic || $position < count($this->target->parameters);
        if (!$hasRoom && ($isHole ? $position >= count($this->slots) : $this->target->refusesSurplus)) {
            $this->fail($check, 'curry.tooMany', sprintf('There is no parameter #%d in %%s.', $position + 1));
        } elseif (!$isHole) {
            $check->argument($this->function, $position, $this->target->at($position), $type);
        }
        $this->slots = array_pad($this->slots, $position, true);
        $this->slots[$position] = $isHole ? true : $type;
    }

    public function putNamed(string $name, Type $type, bool $makesHoles, Check $check): void
    {
        [$position, $variadic] = [$this->target->positionOf($name), $this->target->variadic];
        if (($position === null ? $this->extra[$name] ?? null : $this->slots[$position]) instanceof Type) {
            $this->fail($check, 'curry.alreadyBound', "Parameter \$$name of %s is already bound.");
        } elseif ($position !== null) {
            $this->put($position, $type, $makesHoles, $check);
        } elseif (!$this->target->hasAllNames()) {
            $this->areLost = true;
        } elseif ($variadic === null) {
            $this->fail($check, 'curry.unknownName', "Unknown parameter \$$name in call to %s.");
        } elseif (Types::isPlaceholder($type)) {
            // Such a hole takes positional arguments too, which is left unmodelled.
            $this->areLost = $this->areLost || $makesHoles;
        } else {
            $check->argument($this->function, count($this->target->parameters), $variadic, $type);
            $this->extra[$name] = $type;
        }
    }

    /** @return list<int> the required positions that are open, ascending */
    public function missing(): array
    {
        // PHP cannot skip a parameter on the way to an argument past the declared ones.
        $needsAll = count($this->slots) > count($this->target->parameters);
        $isMissing = static fn(Type|bool $slot): bool => is_bool($slot) && ($slot || $needsAll);
        return array_keys(array_filter($this->slots, $isMissing));
    }

    /** @return list<int> the open positions, in the order in which positional arguments take them */
    public function turns(): array
    {
        $missing = $this->missing();
        $optional = array_diff(array_keys(array_filter($this->slots, is_bool(...))), $missing);
        return [...($this->fromRight ? array_reverse($missing) : $missing), ...$optional];
    }

    /** What is still open, as the parameters of a function. */
    public function remaining(): Signature
    {
        $parameters = array_map($this->target->at(...), $this->turns());
        $required = count($this->missing());
        return new Signature($parameters, $required, $this->target->variadic, $this->target->refusesSurplus);
    }

    /** Reports the required slots that are open, and says whether there were any. */
    public function reportMissing(Check $check): bool
    {
        $missing = $this->missing();
        if ($missing !== [] && !$this->areLost) {
            $needs = implode(', ', array_map(fn(int $at): string => $this->target->at($at)->describe(), $missing));
            $number = $missing[0] + 1;
            $check->report('curry.missing', "Missing argument $number for {$this->function}; it still needs $needs.");
        }
        return $missing !== [];
    }

    /** The target's arguments. Those behind a skipped parameter go by name. */
    public function toArguments(): ?Arguments
    {
        [$positional, $named] = [[], array_filter($this->extra)];
        foreach ($this->slots as $position => $slot) {
            if ($slot instanceof Type && $position === count($positional)) {
                $positional[] = $slot;
            } elseif ($slot instanceof Type) {
                $named[$this->target->at($position)->name] = $slot;
            }
        }
        return isset($named['']) ? null : new Arguments($positional, $named);
    }

    /** Equal for two that behave alike. */
    public function identity(): string
    {
        $show = static fn(Type|bool|null $slot): mixed
            => $slot instanceof Type ? $slot->describe(VerbosityLevel::cache()) : $slot;
        return serialize([array_map($show, $this->slots), array_map($show, $this->extra), $this->fromRight]);
    }

    private function fail(Check $check, string $identifier, string $message): void
    {
        $check->report($identifier, str_replace('%s', $this->function, $message));
        $this->areLost = true;
    }
}
