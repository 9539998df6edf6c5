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
use PHPStan\Type\MixedType;
use PHPStan\Type\NeverType;
use PHPStan\Type\ObjectType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;

/** Lets a value whose class is tested pass for both Closure and CurriedFunction. To PHPStan, no value is both. */
final class ValuesInTests implements ExpressionTypeResolverExtension
{
    private const IS_ASKED_PLAINLY = 'curry.isAskedPlainly';
    private const MOST_CLOSURES = 8;

    /** @var array<string, true> not by function, as PHPStan carries a readonly property's type out of the constructor */
    private array $filesWithTests = [];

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
        if (Tested::hasFailed($type)) {
            return $type;
        }
        // `new Box($tested)` must be a box of what was declared.
        $type = isset($this->filesWithTests[$scope->getFile()]) ? Tested::without($type) : $type;
        $mayChange = $type instanceof NeverType
            ? $tests->joinsTestsOf($expr)
            : self::lacksClosure($type) || self::mayHoldFunction($type);
        if (!$mayChange) {
            return $type;
        }
        $tested = $this->asTested($type, $expr, $tests, $scope);
        if ($tested !== $type) {
            $this->filesWithTests[$scope->getFile()] = true;
        }
        return $tested;
    }

    private static function mayHoldFunction(Type $type): bool
    {
        foreach (Types::membersOf($type) as $member) {
            $items = match (true) {
                // The type of all its entries together takes long to build.
                $member->isConstantArray()->yes() => $member->getConstantArrays()[0]->getValueTypes(),
                default => Tested::hasItems($member) ? [$member->getIterableValueType()] : [],
            };
            foreach ($items as $item) {
                if (self::mayHoldFunction($item)) {
                    return true;
                }
            }
            if ($items === [] && (DeclaredClosure::mayBe($member) || Declared::is($member))) {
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
        // PHPStan joins two tests before it looks at the value, and so loses what is both.
        if ($type instanceof NeverType || self::lacksClosure($type)) {
            return $isTestedFor(Closure::class) && $isTestedFor(CurriedFunction::class)
                ? self::withLost($type, $check)
                : $type;
        }
        $type = $isTestedFor(Closure::class) ? self::withClosures($type, $check) : $type;
        if (!$isTestedFor(CurriedFunction::class) && !$isTestedFor(TestSyntax::SUBCLASS)) {
            return $type;
        }
        // A closure whose code is known cannot pass. A declared pure-Closure looks alike, but hardly in such a union.
        $areKnown = Calls::mayBeCurried($type)
            || count(array_filter(Types::membersOf($type), DeclaredClosure::mayBe(...))) > self::MOST_CLOSURES;
        $mayBeOurs = fn(Type $member): bool
            => $areKnown ? DeclaredClosure::is($member, $this->resolver) : DeclaredClosure::mayBe($member);
        return Tested::of($type, $mayBeOurs, $check);
    }

    /** Whether it is `mixed` or `object` without Closure, which to PHPStan still has CurriedFunction in it. */
    private static function lacksClosure(Type $type): bool
    {
        $isWide = $type instanceof MixedType || ($type->getObjectClassNames() === [] && $type->isObject()->yes());
        return $isWide && !$type instanceof TemplateType
            && $type->isSuperTypeOf(new ObjectType(Closure::class))->no()
            && $type->isSuperTypeOf(new ObjectType(CurriedFunction::class))->yes();
    }

    private static function withLost(Type $type, Check $check): Type
    {
        return $type instanceof NeverType
            ? new CurriedType(Callee::unknown(), $check)
            : TypeCombinator::union($type, new ObjectType(Closure::class));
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
