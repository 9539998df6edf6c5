<?php

declare(strict_types=1);

namespace Curry\PHPStan\Narrowing;

use Curry\PHPStan\Analyser\HelperCalls;
use Curry\PHPStan\Analyser\Syntax;
use Curry\PHPStan\Closures\Body;
use Curry\PHPStan\Reflection\Signature;
use Curry\PHPStan\Type\Types;
use PhpParser\Node;
use PhpParser\Node\Expr;
use PhpParser\NodeFinder;
use PHPStan\Analyser\Scope;
use PHPStan\Node\Printer\ExprPrinter;
use PHPStan\Reflection\ExtendedMethodReflection;
use PHPStan\Reflection\FunctionReflection;
use PHPStan\Type\Generic\TemplateType;
use PHPStan\Type\Type;
use PHPStan\Type\VerbosityLevel;

/** One use of a property or a method in a closure, of which a test before that closure may have said something. */
final class GuardedMember
{
    /** @var array<string, Type> PHPStan asks very often in a chain of when() */
    private array $known = [];
    private bool $isAsking = false;

    /**
     * @param array<Expr> $conditions
     * @param list<string> $variables those in the conditions
     * @param list<array{Expr\CallLike, int|string}>|null $withObject the calls that got its object; null if assigned
     * @param list<array{Expr\CallLike, int|string}> $withItself those that got the member itself
     */
    private function __construct(
        private readonly array $conditions,
        private readonly array $variables,
        private readonly ?array $withObject,
        private readonly array $withItself,
    ) {
    }

    /**
     * Null if no condition is about it.
     *
     * @param list<Expr> $conditions
     * @param Changes|null $changes null if anything may have happened since the test
     */
    public static function of(Expr $use, array $conditions, ?Changes $changes, ExprPrinter $printer): ?self
    {
        $finder = new NodeFinder();
        $inside = array_slice($finder->findInstanceOf($use, Expr::class), 1);
        $textsOf = static fn(array $values): array
            => array_map(static fn(Expr $value): string => Syntax::textOf($value, $printer), array_filter($values));
        [$own, $ofInside] = [$textsOf([$use]), $textsOf($inside)];
        // A call may assert something of any member of what it is given.
        $isAbout = static fn(Node $node): bool
            => ($node instanceof Expr\CallLike && array_intersect($textsOf(Changes::givenTo($node)), $ofInside) !== [])
            || (Syntax::objectOf($node) !== null && $textsOf([$node]) === $own);
        $conditions = array_filter($conditions, static fn(Expr $each) => $finder->findFirst($each, $isAbout) !== null);
        $variables = $finder->findInstanceOf($conditions, Expr\Variable::class);
        return $conditions === [] ? null : new self(
            $conditions,
            Body::variablesIn(...$variables),
            $changes?->assignBefore($use, $inside, $variables) === false ? $changes->callsBefore($use, $inside) : null,
            $changes?->callsBefore($use, [$use]) ?? [],
        );
    }

    /** @param Type $plain what PHPStan knows of the use without the test */
    public function narrow(Expr $use, Type $plain, Scope $scope, HelperCalls $helperCalls): Type
    {
        $typeOf = static fn(string $name): Type => $scope->getType(new Expr\Variable($name));
        $show = static fn(Type $type): string => $type->describe(VerbosityLevel::cache());
        $key = implode(' ', array_map($show, [$plain, ...array_map($typeOf, $this->variables)]));
        if (isset($this->known[$key])) {
            return $this->known[$key];
        }
        $narrowed = Narrowing::remembered($use, $this->conditions, $scope) ?? $plain;
        // In a loop, the use may be the object of a call that comes before it.
        if ($this->isAsking) {
            return $narrowed;
        }
        if ($narrowed->equals($plain)) {
            return $this->known[$key] = $plain;
        }
        $this->isAsking = true;
        try {
            return $this->known[$key] = $this->mayHaveChanged($scope, $helperCalls) ? self::lenient($plain) : $narrowed;
        } finally {
            $this->isAsking = false;
        }
    }

    private function mayHaveChanged(Scope $scope, HelperCalls $helperCalls): bool
    {
        foreach ($this->withObject ?? [] as [$call, $place]) {
            $called = $helperCalls->reflect($call, $scope);
            if ($called === null || $called->hasSideEffects()->yes() || self::takesReference($called, $place)) {
                return true;
            }
        }
        foreach ($this->withItself as [$call, $place]) {
            $called = $helperCalls->reflect($call, $scope);
            if ($called !== null && self::takesReference($called, $place)) {
                return true;
            }
        }
        return $this->withObject === null;
    }

    private static function takesReference(FunctionReflection|ExtendedMethodReflection $called, int|string $place): bool
    {
        $signature = Signature::of($called->getVariants()[0], false);
        $position = is_int($place) ? $place : $signature?->positionOf($place);
        return $position !== null && $signature?->at($position)->byReference;
    }

    /** The change may be in another branch, or the property readonly. So no value is ruled out, and none reported. */
    private static function lenient(Type $plain): Type
    {
        return $plain instanceof TemplateType ? $plain : Types::anyOf($plain);
    }
}
