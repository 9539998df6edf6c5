<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use Closure;
use Curry\PHPStan\Model\Callee;
use Curry\PHPStan\Model\CurriedType;
use Curry\PHPStan\Model\Declared;
use Curry\PHPStan\Model\Targets;
use Curry\PHPStan\Model\Types;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\Instanceof_;
use PHPStan\Analyser\Scope;
use PHPStan\Type\BooleanType;
use PHPStan\Type\ClosureType;
use PHPStan\Type\ExpressionTypeResolverExtension;
use PHPStan\Type\Generic\TemplateType;
use PHPStan\Type\NeverType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;

/** Corrects `instanceof`. To PHPStan, no value is both a Closure and a CurriedFunction. */
final class ClassTests implements ExpressionTypeResolverExtension
{
    private const IF_PASSED = 'curry.ifPassed';

    public function __construct(private readonly Calls $calls)
    {
    }

    public function getType(Expr $expr, Scope $scope): ?Type
    {
        return match (true) {
            $expr instanceof Instanceof_ => $this->ofTest($expr, $scope),
            $expr->getAttribute(TestedValues::TESTS) !== null => $this->ofTested($expr, $scope),
            default => null,
        };
    }

    private function ofTest(Instanceof_ $test, Scope $scope): ?Type
    {
        $isMisjudged = match (true) {
            TestedValues::asksForClosure($test) => Declared::is(...),
            TestedValues::asksForCurried($test) => self::isOtherClosure(...),
            default => null,
        };
        $members = $isMisjudged ? array_filter(Types::membersOf($scope->getType($test->expr)), $isMisjudged) : [];
        if ($members !== [] && TestedValues::asksForCurried($test)) {
            // PHPStan also asks without PHPDoc, and that must not replace a known signature.
            $closure = TypeCombinator::union(...$members);
            $callee = $closure instanceof ClosureType ? Targets::ofCallable($closure, $scope) : null;
            $test->setAttribute(self::IF_PASSED, $callee ?? $test->getAttribute(self::IF_PASSED) ?? Callee::unknown());
        }
        return $members === [] ? null : new BooleanType();
    }

    private function ofTested(Expr $value, Scope $scope): Type
    {
        [$tests, $unlinked] = [$value->getAttribute(TestedValues::TESTS), clone $value];
        $unlinked->setAttribute(TestedValues::TESTS, null);
        [$type, $check] = [$scope->getType($unlinked), $this->calls->check($scope)];
        if (!Compatibility::holds()) {
            return $type;
        }
        // A Closure that has passed the test for CurriedFunction is left with no type at all.
        $ifPassed = static fn(Expr $test): ?Callee => $test->getAttribute(self::IF_PASSED);
        $passed = array_filter(array_map($ifPassed, $tests));
        if ($type instanceof NeverType && $passed !== []) {
            return new CurriedType(count($passed) === 1 ? reset($passed) : Callee::unknown(), $check);
        }
        $isDeclared = static fn(Type $member): bool => Declared::is($member) && !$member instanceof TemplateType;
        $declared = array_filter(Types::membersOf($type), $isDeclared);
        return $declared === [] || array_filter($tests, TestedValues::asksForClosure(...)) === []
            ? $type
            : TypeCombinator::union(
                Declared::asClosures(TypeCombinator::union(...$declared), $check),
                ...array_diff_key(Types::membersOf($type), $declared),
            );
    }

    private static function isOtherClosure(Type $type): bool
    {
        return $type->getObjectClassNames() === [Closure::class];
    }
}
