<?php

declare(strict_types=1);

namespace Curry\PHPStan\Model;

use PHPStan\Type\UnionType;

/** What Tested::of() makes of most types. */
final class TestedUnionType extends UnionType
{
    use ActsAsDeclared;
}
