<?php

declare(strict_types=1);

namespace Curry\PHPStan\Model;

use PHPStan\Type\BenevolentUnionType;

/** What Tested::of() makes of a union that passes where any member does, such as the result of `bindTo()`. */
final class TestedBenevolentType extends BenevolentUnionType
{
    use ActsAsDeclared;
}
