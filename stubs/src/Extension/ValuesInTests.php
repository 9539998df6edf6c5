<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use Closure;
use Curry\CurriedFunction;
use Curry\PHPStan\Model\Callee;
use Curry\PHPStan\Model\Check;
use Curry\PHPStan\Model\CurriedType;
use Curry\PHPStan\Model\Declared;
use Curry\PHPStan\Model\DeclaredClosure;
use Curry\PHPStan\Model\Tested;
use Curry\PHPStan\Model\Types;
use PhpParser\Node\Expr;
use PHPStan\Analyser\Scope;
use PHPStan\PhpDoc\TypeStringResolver;
use PHPStan\Type\ExpressionTypeResolverExtension;
use PHPStan\Type\Generic\TemplateType;
use PHPStan\Type\NeverType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;

/** Lets a value whose class is tested pass for both Closure and CurriedFunction. To PHPStan, no value is both. */
final class ValuesInTests implements ExpressionTypeResolverExtension
{
    private const IS_ASKED_PLAINLY = 'curry.isAskedPlainly';

    public function __construct(
        private readonly Calls $calls,
        private readonly Assertions $assertions,
        private readonly TypeStringResolver $resolver,
    ) {
    }

    public function getType(Expr $expr, Scope $scope): ?Type
    {
        $tests = $expr->hasAttribute(self::IS_ASKED_PLAINLY) ? null : FunctionBodies::testsAround($expr);
        if ($tests === null || !Compatibility::holds()) {
            return null;
        }
        $plain = clone $expr;
        $plain->setAttribute(self::IS_ASKED_PLAINLY, true);
        $type = $scope->getType($plain);
        // `new Box($tested)` must be a box of what was declared.
        $type = $tests->hasTestedClosure ? Tested::without($type) : $type;
        if (!($type instanceof NeverType ? $tests->joinsTestsOf($expr) : self::mayHoldFunction($type))) {
            return $type;
        }
        $tested = $this->asTested($type, $expr, $tests, $scope);
        $tests->hasTestedClosure = $tests->hasTestedClosure || $tested !== $type;
        return $tested;
    }

    private static function mayHoldFunction(Type $type): bool
    {
        foreach (Types::membersOf($type) as $member) {
            $isOne = Tested::hasItems($member)
                ? self::mayHoldFunction($member->getIterableValueType())
                : DeclaredClosure::mayBe($member) || Declared::is($member);
            if ($isOne) {
                return true;
            }
        }
        return false;
    }

    private function asTested(Type $type, Expr $value, WrittenTests $tests, Scope $scope): Type
    {
        $classes = [...$tests->classesOf($value), ...$this->assertions->classesOf($tests->callsWith($value), $scope)];
        $isTestedFor = static fn(string $class): bool => in_array($class, $classes, true);
        $check = $this->calls->check($scope);
        // PHPStan intersects the two classes of such tests before it looks at the value.
        if ($type instanceof NeverType && $isTestedFor(Closure::class) && $isTestedFor(CurriedFunction::class)) {
            return new CurriedType(Callee::unknown(), $check);
        }
        $type = $isTestedFor(Closure::class) ? self::withClosures($type, $check) : $type;
        if (!$isTestedFor(CurriedFunction::class)) {
            return $type;
        }
        // Beside a curried function, a closure whose code is known is what the test tells apart from it.
        $isBesideCurried = Calls::mayBeCurried($type);
        $mayBeOurs = fn(Type $member): bool
            => $isBesideCurried ? DeclaredClosure::is($member, $this->resolver) : DeclaredClosure::mayBe($member);
        return Tested::of(Tested::inItems($type, $check), $mayBeOurs, $check);
    }

    /** Lets a declared CurriedFunction pass a test for Closure. */
    private static function withClosures(Type $type, Check $check): Type
    {
        $isDeclared = static fn(Type $member): bool => Declared::is($member) && !$member instanceof TemplateType;
        $declared = array_filter(Types::membersOf($type), $isDeclared);
        return $declared === [] ? $type : TypeCombinator::union(
            Declared::asClosures(TypeCombinator::union(...$declared), $check),
            ...array_diff_key(Types::membersOf($type), $declared),
        );
    }
}
