<?php

declare(strict_types=1);

namespace Curry\PHPStan\Rules;

use Curry\PHPStan\Analyser\HelperCalls;
use Curry\PHPStan\Analyser\Syntax;
use Curry\PHPStan\Type\Declared;
use Curry\PHPStan\Type\DeclaredClosure;
use Curry\PHPStan\Type\Types;
use PhpParser\Node;
use PhpParser\Node\Expr;
use PHPStan\Analyser\Error;
use PHPStan\Analyser\IgnoreErrorExtension;
use PHPStan\Analyser\Scope;
use PHPStan\PhpDoc\Tag\AssertTag;
use PHPStan\Type\BooleanType;
use PHPStan\Type\ExpressionTypeResolverExtension;
use PHPStan\Type\Type;

/** Drops the "always false" of a test whether a Closure is a CurriedFunction. To PHPStan, Closure has no subclass. */
final class FinalClosure implements ExpressionTypeResolverExtension, IgnoreErrorExtension
{
    public function __construct(private readonly HelperCalls $helperCalls)
    {
    }

    /** If only the error were dropped, PHPStan would still take the code behind the test to be dead. */
    public function getType(Expr $expr, Scope $scope): ?Type
    {
        if (!$expr instanceof Expr\Instanceof_ || !$expr->class instanceof Node\Name) {
            return null;
        }
        $mayPass = match ($expr->class->toLowerString()) {
            'curry\curriedfunction', 'curriedfunction' => DeclaredClosure::mayBe(...),
            'closure' => Declared::is(...),
            default => null,
        };
        return $mayPass && array_filter(Types::membersOf($scope->getType($expr->expr)), $mayPass)
            ? new BooleanType()
            : null;
    }

    public function shouldIgnore(Error $error, Node $node, Scope $scope): bool
    {
        return match ($error->getIdentifier()) {
            'instanceof.alwaysFalse', 'identical.alwaysFalse', 'notIdentical.alwaysTrue', 'match.alwaysFalse'
                => self::comparesBoth($error),
            'function.impossibleType', 'method.impossibleType', 'staticMethod.impossibleType'
                => self::comparesBoth($error) || ($node instanceof Expr\CallLike && $this->asserts($node, $scope)),
            default => false,
        };
    }

    /** Whether the message has one class, or its name, on each side. The items of `list<Closure>` do not count. */
    private static function comparesBoth(Error $error): bool
    {
        $start = "(?:[ |]\(?|class-string<)'?";
        [$closure, $curried] = ["{$start}Closure\b", "{$start}Curry\\\\+CurriedFunction\b"];
        return preg_match("~$closure.* and.*$curried|$curried.* and.*$closure~", $error->getMessage()) === 1;
    }

    /** Whether it gives a Closure to a function whose `@phpstan-assert` tag names CurriedFunction. */
    private function asserts(Expr\CallLike $call, Scope $scope): bool
    {
        $isOurs = static fn(AssertTag $tag): bool => Declared::is($tag->getType());
        $isClosure = static fn(Expr $value): bool
            => array_filter(Types::membersOf($scope->getType($value)), DeclaredClosure::mayBe(...)) !== [];
        return array_filter($this->helperCalls->reflect($call, $scope)?->getAsserts()->getAll() ?? [], $isOurs)
            && array_filter(Syntax::argumentValuesOf($call), $isClosure);
    }
}
