<?php

// Below level 7, PHPStan lets a union pass where any member does. These mistakes must be reported there too.

declare(strict_types=1);

namespace Cases;

use Closure;
use Curry\CurriedFunction;

function unguarded(Closure $step): void
{
    $before = $step->describe(); // error: undefined method Closure::describe()
    $later = $step->Bound(...); // error: undefined method Closure::Bound()
    $label = $step instanceof CurriedFunction ? $step->describe() : 'plain';
    $needs = $step instanceof CurriedFunction ? [] : $step->missing(); // error: undefined method Closure::missing()
}
