<?php

declare(strict_types=1);

namespace Curry\PHPStan\Reflection;

use Curry\PHPStan\Rules\Check;
use Curry\PHPStan\Type\CurriedType;
use Curry\PHPStan\Type\Types;
use PHPStan\Type\MixedType;
use PHPStan\Type\Type;

/** A target with some of its slots bound. */
final class Application
{
    private function __construct(
        private readonly Callee $target,
        private readonly Slots $slots,
        private readonly Mode $mode,
    ) {
    }

    /** Null if too little is known. The slots must not change afterwards. */
    public static function callee(Callee $target, Slots $slots, Mode $mode): ?Callee
    {
        $signature = $slots->remaining();
        if ($mode === Mode::Exact) {
            $holes = array_slice($signature->parameters, 0, $signature->required);
            $signature = new Signature($holes, count($holes));
        }
        $application = new self($target, $slots, $mode);
        return $slots->areLost ? null : new Callee(
            $target->name,
            $signature,
            $application->call(...),
            $target->hasFixedResult,
            $mode === Mode::Curry,
            md5($target->name . $target->identity . $slots->identity() . $mode->name),
            narrow: $application->narrow(...),
        );
    }

    private function narrow(Arguments $given, int $position, Type|bool $outcome, Check $check): Type
    {
        $slots = clone $this->slots;
        $slots->apply($given, false, $check);
        [$all, $slot] = [$slots->toArguments(), $this->slots->turns()[$position] ?? -1];
        $isPassed = isset($all->positional[$slot])
            && ($this->mode !== Mode::Exact || count($given->positional) <= count($this->slots->missing()));
        return $isPassed ? $this->target->narrow($all, $slot, $outcome, $check) : $given->positional[$position];
    }

    private function call(?Arguments $arguments, Check $check): Type
    {
        $slots = clone $this->slots;
        if ($arguments === null) {
            $likely = static fn(Parameter $parameter): Type => Types::anyOf($parameter->type);
            $required = array_slice($slots->remaining()->parameters, 0, count($slots->missing()));
            // `partial_left('max', 0)` needs nothing more, and yet is hardly called without an argument.
            $areLikely = $required !== [] || $slots->remaining()->listed(0) === [];
            $slots->apply(new Arguments(array_map($likely, $required)), false, $check->quiet());
            return $this->target->call($areLikely ? $slots->toArguments() : null, $check->quiet());
        }
        if ($this->mode === Mode::Exact) {
            $holes = count($slots->missing());
            if (count($arguments->positional) > $holes) {
                $check->report('curry.tooMany', "A partial of {$this->target->name} ignores arguments past #$holes.");
            }
            $arguments = new Arguments(array_slice($arguments->positional, 0, $holes), $arguments->named);
        }
        $slots->apply($arguments, $this->mode === Mode::Curry, $check);
        if ($this->mode === Mode::Curry && $arguments->entries() !== [] && $slots->missing() !== []) {
            $next = self::callee($this->target, $slots, $this->mode);
            return $next === null ? new MixedType() : new CurriedType($next, $check);
        }
        if ($slots->reportMissing($check) || $slots->areLost) {
            return new MixedType();
        }
        // Each argument was checked at the step that bound it.
        return $this->target->callKeepingVoid($slots->toArguments(), $check->onlyOfWholeCall());
    }
}
