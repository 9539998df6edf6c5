<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use Closure;
use Curry\CurriedFunction;
use Curry\PHPStan\Model\Types;
use PhpParser\Node\Expr;
use PHPStan\Analyser\Scope;
use PHPStan\PhpDoc\Tag\AssertTag;
use PHPStan\Reflection\ExtendedMethodReflection;
use PHPStan\Reflection\FunctionReflection;
use PHPStan\Type\ConditionalTypeForParameter;
use PHPStan\Type\Type;
use WeakMap;

/** Finds the values that a call tests for a class which only its `@phpstan-assert` or `@return` tags name. */
final class Assertions
{
    /** @var WeakMap<Expr\CallLike, array<string, list<string>>> by class, as a trait's call is in several */
    private WeakMap $known;

    public function __construct(private readonly HelperCalls $helperCalls)
    {
        $this->known = new WeakMap();
    }

    /** @return list<string> which of Closure and CurriedFunction the call that is given the value asserts */
    public function classesOf(Expr $value, Scope $scope): array
    {
        // For a tag about `$this->step`, PHPStan makes that expression itself, around the call's own object.
        $isMade = ($value instanceof Expr\PropertyFetch || $value instanceof Expr\MethodCall)
            && $value->name->getStartLine() < 0 && !Marks::areIgnored($value);
        $call = $isMade
            ? Marks::of($value->var, NamedClasses::OBJECT_OF) ?? Marks::of($value->var, NamedClasses::ARGUMENT_OF)
            : Marks::of($value, NamedClasses::ARGUMENT_OF);
        if (!$call instanceof Expr\CallLike) {
            return [];
        }
        // In a chain of generic methods, each argument would have all the calls before it typed again.
        $class = $scope->getClassReflection()?->getName() ?? '';
        $known = $this->known[$call] ?? [];
        // An object that has no such method yet may have it on a loop's next pass.
        if (!isset($known[$class]) && $called = $this->helperCalls->reflect($call, $scope)) {
            $known[$class] = self::assertedBy($called);
            $this->known[$call] = $known;
        }
        return $known[$class] ?? [];
    }

    /** @return list<string> */
    private static function assertedBy(FunctionReflection|ExtendedMethodReflection $called): array
    {
        $tested = array_map(static fn(AssertTag $tag): Type => $tag->getType(), $called->getAsserts()->getAll());
        foreach ($called->getVariants() as $variant) {
            $result = $variant->getReturnType();
            $tested = $result instanceof ConditionalTypeForParameter && $result->getIf()->isBoolean()->yes()
                ? [...$tested, $result->getTarget()]
                : $tested;
        }
        $classes = [];
        foreach ($tested as $type) {
            foreach ([Closure::class, CurriedFunction::class] as $class) {
                $isClass = static fn(Type $part): bool => Types::isClass($part, $class);
                if (Types::contains($type, $isClass)) {
                    $classes[] = $class;
                }
            }
        }
        return $classes;
    }
}
