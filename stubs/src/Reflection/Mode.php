<?php

declare(strict_types=1);

namespace Curry\PHPStan\Reflection;

/** What a function with bound arguments does with a call. */
enum Mode
{
    /** It waits until no required slot is open. */
    case Curry;
    /** It runs the target at once. */
    case Partial;
    /** It runs the target at once, and takes only as many arguments as it has holes. */
    case Exact;
}
