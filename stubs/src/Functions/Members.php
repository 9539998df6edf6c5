<?php

declare(strict_types=1);

namespace Curry\PHPStan\Functions;

use Closure;
use Curry\PHPStan\Narrowing\Narrowing;
use Curry\PHPStan\Reflection\Alternatives;
use Curry\PHPStan\Reflection\Arguments;
use Curry\PHPStan\Reflection\Callee;
use Curry\PHPStan\Reflection\Signature;
use Curry\PHPStan\Reflection\Targets;
use Curry\PHPStan\Rules\Check;
use Curry\PHPStan\Type\Types;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\MethodCall;
use PhpParser\Node\Expr\PropertyFetch;
use PHPStan\Analyser\Scope;
use PHPStan\Node\Expr\TypeExpr;
use PHPStan\Reflection\ClassMemberReflection;
use PHPStan\Type\MixedType;
use PHPStan\Type\ObjectWithoutClassType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;
use PHPStan\Type\VerbosityLevel;

/** method() and property(). They see what the code that makes them sees. Each gives null where it knows too little. */
final class Members
{
    public static function method(Inputs $inputs): ?Callee
    {
        $arguments = $inputs->rest();
        $named = static fn(string $name): ?Callee
            => $arguments === null ? null : self::methodNamed($name, $arguments, $inputs->check->scope);
        return self::oneOf(array_filter(array_map($named, $inputs->texts('_name'))));
    }

    public static function property(Inputs $inputs): ?Callee
    {
        $named = static fn(string $name): Callee => self::propertyNamed($name, $inputs->check->scope);
        return self::oneOf(array_map($named, $inputs->texts('name')));
    }

    /** @param array<Callee> $members */
    private static function oneOf(array $members): ?Callee
    {
        if (count($members) < 2) {
            return array_pop($members);
        }
        $any = Alternatives::callee(array_values($members), areAll: true);
        // A test such as `method_exists($object, $name)` holds for the name that is used, whichever that is.
        $run = static fn(?Arguments $given, Check $check): Type
            => $any->call($given, $given?->wereAskedForMember() ? $check->quiet() : $check);
        return new Callee($any->name, $any->signature, $run);
    }

    private static function methodNamed(string $name, Arguments $arguments, Scope $home): Callee
    {
        $run = static function (Type $value, Check $check, ?Arguments $given) use ($name, $arguments, $home): Type {
            $has = static fn(Type $type): bool => $type->hasMethod($name)->yes();
            $object = self::owners($value, $has, 'Call to an undefined method %s::%s().', $name, $check);
            if ($object === null) {
                return new MixedType();
            }
            $method = $object->getMethod($name, $home);
            if (!$home->canCallMethod($method)) {
                self::reportHidden('Call to %s method %s::%s().', $method, $name, $check);
            }
            $write = static fn(array $args): Expr => new MethodCall(new TypeExpr($object), $name, $args);
            $result = Targets::ofVariants("$name()", $method->getVariants(), $write)
                ->callKeepingVoid($arguments, $check->at($home));
            $read = static fn(Expr $subject): Expr => new MethodCall($subject, $name);
            return $arguments->entries() === [] ? $given?->narrowMember($result, $read, $object) ?? $result : $result;
        };
        $narrow = Narrowing::ofCall(static fn(array $args): Expr
            => new MethodCall($args[0]->value, $name, $arguments->toNodes()));
        return self::ofObject("method('$name')", $run)->narrowingBy(
            static fn(Arguments $given, int $position, Type|bool $outcome, Check $check): Type
                => $position === 0 ? $narrow($given, 0, $outcome, $check) : $given->positional[$position],
        );
    }

    private static function propertyNamed(string $name, Scope $home): Callee
    {
        $run = static function (Type $value, Check $check, ?Arguments $given) use ($name, $home): Type {
            $has = static fn(Type $type): bool => $type->hasProperty($name)->yes();
            $object = self::owners($value, $has, 'Access to an undefined property %s::$%s.', $name, $check);
            if ($object === null) {
                return new MixedType();
            }
            $property = $object->getProperty($name, $home);
            if (!$home->canReadProperty($property)) {
                self::reportHidden('Access to %s property %s::$%s.', $property, $name, $check);
            }
            $read = static fn(Expr $subject): Expr => new PropertyFetch($subject, $name);
            $result = $home->getType($read(new TypeExpr($object)));
            return $given?->narrowMember($result, $read, $object) ?? $result;
        };
        return self::ofObject("property('$name')", $run);
    }

    /**
     * The members of the type that have it, if any do. The others are reported as PHPStan's own rules would.
     *
     * @param Closure(Type): bool $has
     */
    private static function owners(Type $value, Closure $has, string $message, string $name, Check $check): ?Type
    {
        // What is no object has been reported as an argument.
        $objects = TypeCombinator::intersect($value, new ObjectWithoutClassType());
        $checked = $check->onlyCertain ? null : $check->partToCheck($objects, $has);
        if ($checked !== null && !$has($checked)) {
            $check->report('curry.member', sprintf($message, $checked->describe(VerbosityLevel::typeOnly()), $name));
        }
        $owners = array_filter(Types::membersOf($objects), $has);
        return $owners === [] ? null : TypeCombinator::union(...$owners);
    }

    private static function reportHidden(string $text, ClassMemberReflection $member, string $name, Check $check): void
    {
        [$visibility, $class] = [$member->isPrivate() ? 'private' : 'protected', $member->getDeclaringClass()];
        $check->report('curry.member', sprintf($text, $visibility, $class->getDisplayName(), $name));
    }

    /** @param Closure(Type, Check, ?Arguments): Type $run */
    private static function ofObject(string $name, Closure $run): Callee
    {
        return Callee::ofOneValue($name, Signature::ofOne('object', new ObjectWithoutClassType()), $run);
    }
}
