<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use Closure;
use Curry\CurriedFunction;
use Curry\PHPStan\Model\Declared;
use Curry\PHPStan\Model\Types;
use Exception;
use PhpParser\Node;
use PhpParser\Node\Expr;
use PhpParser\Node\Name;
use PHPStan\Analyser\Error;
use PHPStan\Analyser\IgnoreErrorExtension;
use PHPStan\Analyser\Scope;
use PHPStan\PhpDoc\TypeStringResolver;
use PHPStan\Type\BooleanType;
use PHPStan\Type\ExpressionTypeResolverExtension;
use PHPStan\Type\Type;

/** Lets a value that is declared as CurriedFunction be a Closure. To PHPStan, Closure is final and has no subclass. */
final class DeclaredFunctions implements ExpressionTypeResolverExtension, IgnoreErrorExtension
{
    /** An error has its types only as text: first the expected one, and then the given one. */
    private const TYPES_IN_MESSAGE = [
        'argument.type' => '~ expects (.+), (.+) given\.$~',
        'return.type' => '~ should return (.+) but returns (.+)\.$~',
        'generator.valueType' => '~ expects value type (.+), (.+) given\.$~',
        'assign.propertyType' => '~::\$\w+ \((.+)\) does not accept (.+)\.$~',
    ];
    /** `T of Order` and `static(Order)` can be read only as `Order`. */
    private const AROUND_A_CLASS = '~\w+ of |(?:static|\$this)\(([^()]+)\)~';

    public function __construct(private readonly Calls $calls, private readonly TypeStringResolver $resolver)
    {
    }

    public function getType(Expr $expr, Scope $scope): ?Type
    {
        $asksForClosure = $expr instanceof Expr\Instanceof_ && $expr->class instanceof Name
            && $expr->class->toString() === Closure::class;
        $members = $asksForClosure ? Types::membersOf($scope->getType($expr->expr)) : [];
        return array_filter($members, Declared::is(...)) === [] ? null : new BooleanType();
    }

    /** Makes the failed check again, with a type that passes for a Closure in the place of each declared one. */
    public function shouldIgnore(Error $error, Node $node, Scope $scope): bool
    {
        $types = Compatibility::holds() ? $this->typesIn($error) : null;
        if ($types === null) {
            return false;
        }
        [[$expected, $given], $check] = [$types, $this->calls->check($scope)];
        $isStrict = $scope->isDeclareStrictTypes();
        return !$check->acceptsAsItIs($expected, $given, $isStrict) && $check->accepts($expected, $given, $isStrict);
    }

    /** @return array<Type>|null */
    private function typesIn(Error $error): ?array
    {
        [$pattern, $message] = [self::TYPES_IN_MESSAGE[$error->getIdentifier() ?? ''] ?? null, $error->getMessage()];
        if (!$pattern || !str_contains($message, CurriedFunction::class) || !preg_match($pattern, $message, $parts)) {
            return null;
        }
        // Either type may have commas in it, so the parser is left to find the one between them.
        $pair = (string) preg_replace(self::AROUND_A_CLASS, '$1', "array{{$parts[1]}, {$parts[2]}}");
        try {
            $types = Types::entriesOf($this->resolver->resolve($pair));
        } catch (Exception) {
            return null;
        }
        return count($types ?? []) === 2 ? $types : null;
    }
}
