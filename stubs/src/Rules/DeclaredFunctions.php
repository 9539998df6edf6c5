<?php

declare(strict_types=1);

namespace Curry\PHPStan\Rules;

use Curry\CurriedFunction;
use Curry\PHPStan\Analyser\Calls;
use Curry\PHPStan\Analyser\Compatibility;
use Exception;
use PhpParser\Node;
use PHPStan\Analyser\Error;
use PHPStan\Analyser\IgnoreErrorExtension;
use PHPStan\Analyser\Scope;
use PHPStan\PhpDoc\TypeStringResolver;
use PHPStan\Type\Type;

/** Lets a value that is declared as CurriedFunction be a Closure. To PHPStan, Closure is final and has no subclass. */
final class DeclaredFunctions implements IgnoreErrorExtension
{
    /** An error has its types only as text, the expected one first. If PHPStan rewords it, the error comes back. */
    private const TYPES_IN_MESSAGE = [
        'argument.type' => '~ expects (.+) given\.$~',
        'return.type' => '~ should return (.+) but returns (.+)\.$~',
        'generator.valueType' => '~ expects value type (.+) given\.$~',
        'assign.propertyType' => '~::\$\w+ \((.+)\) does not accept (.+)\.$~',
    ];
    /** `T of Order` and `static(Order)` cannot be read. A given one passes where both `Order` and `never` do. */
    private const SOME_SUBCLASS = '~\w+ of ([\w\\\\]+)|(?:static|\$this)\(([^()]+)\)~';

    public function __construct(private readonly Calls $calls, private readonly TypeStringResolver $resolver)
    {
    }

    /** Makes the failed check again, with a type that passes for a Closure in the place of each declared one. */
    public function shouldIgnore(Error $error, Node $node, Scope $scope): bool
    {
        [$pattern, $message] = [self::TYPES_IN_MESSAGE[$error->getIdentifier() ?? ''] ?? null, $error->getMessage()];
        if (!$pattern || !str_contains($message, CurriedFunction::class) || !preg_match($pattern, $message, $parts)) {
            return false;
        }
        [$check, $isStrict] = [$this->calls->check($scope), $scope->isDeclareStrictTypes()];
        $passes = static fn(?Type $expected, ?Type $given): bool => $expected !== null && $given !== null
            && !$check->acceptsAsItIs($expected, $given, $isStrict)
            && $check->accepts($expected, $given, $isStrict);
        // Either type may have commas in it, so each is tried as the one between them.
        [$left, $right] = [[], explode(', ', implode(', ', array_slice($parts, 1)))];
        while (Compatibility::holds() && count($right) > 1) {
            $left[] = array_shift($right);
            $expected = $this->read(implode(', ', $left));
            $givenAs = fn(string $class): ?Type
                => $this->read((string) preg_replace(self::SOME_SUBCLASS, $class, implode(', ', $right)));
            if ($passes($expected, $givenAs('$1$2')) && $passes($expected, $givenAs('never'))) {
                return true;
            }
        }
        return false;
    }

    private function read(string $text): ?Type
    {
        try {
            return $this->resolver->resolve($text);
        } catch (Exception) {
            return null;
        }
    }
}
