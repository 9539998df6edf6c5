<?php

declare(strict_types=1);

namespace Curry\PHPStan\Analyser;

use PHPStan\Type\ClosureType;
use ReflectionClass;
use ReflectionMethod;
use ReflectionParameter;

/** Says whether this PHPStan can load CurriedType, as a failure would be fatal. If not, the stubs alone apply. */
final class Compatibility
{
    private const COMPOUND_TYPE = 'PHPStan\Type\CompoundType';
    /** The methods of CurriedType that PHPStan does not promise to keep as they are. */
    private const UNSTABLE_METHODS = [
        'isAcceptedBy(Type, bool): AcceptsResult',
        'isSubTypeOf(Type): IsSuperTypeOfResult',
        'isGreaterThan(Type, PhpVersion): TrinaryLogic',
        'isGreaterThanOrEqual(Type, PhpVersion): TrinaryLogic',
        'isCommonCallable(): bool',
    ];

    private static ?bool $holds = null;

    public static function holds(): bool
    {
        return self::$holds ??= interface_exists(self::COMPOUND_TYPE)
            && self::unstableMethods() == array_fill_keys(self::UNSTABLE_METHODS, true);
    }

    /** @return array<string, bool> whether each can be overridden, by its description */
    private static function unstableMethods(): array
    {
        [$parent, $found] = [new ReflectionClass(ClosureType::class), []];
        foreach ((new ReflectionClass(self::COMPOUND_TYPE))->getMethods() as $method) {
            $found += $parent->hasMethod($method->name) ? [] : [self::describe($method) => true];
        }
        $method = $parent->hasMethod('isCommonCallable') ? $parent->getMethod('isCommonCallable') : null;
        return $found + ($method === null ? [] : [self::describe($method) => !$method->isFinal()]);
    }

    private static function describe(ReflectionMethod $method): string
    {
        $typeOf = static fn(ReflectionParameter $each): string => (string) $each->getType();
        $parameters = implode(', ', array_map($typeOf, $method->getParameters()));
        return (string) preg_replace('~\w+\\\\~', '', "$method->name($parameters): {$method->getReturnType()}");
    }
}
