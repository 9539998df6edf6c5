<?php

declare(strict_types=1);

namespace Curry\PHPStan\Rules;

use PHPStan\Rules\IdentifierRuleError;
use PHPStan\Rules\RuleErrorBuilder;

/** A mistake that a call is certain to run into, or that the analysis level asks to report. */
final class Problem
{
    public function __construct(public readonly string $identifier, public readonly string $message)
    {
    }

    public function asError(): IdentifierRuleError
    {
        return RuleErrorBuilder::message($this->message)->identifier($this->identifier)->build();
    }
}
