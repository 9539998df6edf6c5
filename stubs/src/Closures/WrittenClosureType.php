<?php

declare(strict_types=1);

namespace Curry\PHPStan\Closures;

use Curry\PHPStan\Reflection\Callee;
use Curry\PHPStan\Reflection\Signature;
use PHPStan\Type\ClosureType;
use PHPStan\Type\Type;
use PHPStan\Type\VerbosityLevel;

/** The type of a closure that is written in a call of ours. It keeps the body until the arguments come. */
final class WrittenClosureType extends ClosureType
{
    public function __construct(Signature $signature, Type $result, public readonly Callee $callee)
    {
        parent::__construct($signature->listed($signature->required), $result, false);
    }

    /** The result is that for unknown arguments, so it does not tell two closures apart. */
    public function describe(VerbosityLevel $level): string
    {
        return parent::describe($level) . ($level === VerbosityLevel::cache() ? "#{$this->callee->identity}" : '');
    }
}
