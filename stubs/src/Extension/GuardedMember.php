<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use Curry\PHPStan\Model\Body;
use Curry\PHPStan\Model\Narrowing;
use Curry\PHPStan\Model\Types;
use PhpParser\Node;
use PhpParser\Node\Expr;
use PhpParser\NodeFinder;
use PHPStan\Analyser\Scope;
use PHPStan\Node\Printer\ExprPrinter;
use PHPStan\Type\BenevolentUnionType;
use PHPStan\Type\MixedType;
use PHPStan\Type\NeverType;
use PHPStan\Type\Type;
use PHPStan\Type\VerbosityLevel;

/** One use of a property or a method in a closure, of which a test before that closure may have said something. */
final class GuardedMember
{
    /** @var array<string, Type> PHPStan asks very often in a chain of when() */
    private array $known = [];

    /**
     * @param array<Expr> $conditions
     * @param list<string> $variables those in the conditions
     * @param bool $mayHaveChanged since the test
     * @param bool $wasGiven to a call, which may take it by reference
     */
    private function __construct(
        private readonly array $conditions,
        private readonly array $variables,
        private readonly bool $mayHaveChanged,
        private readonly bool $wasGiven,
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
            $changes?->mayPrecede($use, $inside, $variables) ?? true,
            $changes?->wasGiven($use) ?? true,
        );
    }

    /** @param Type $plain what PHPStan knows of the use without the test */
    public function narrow(Expr $use, Type $plain, Scope $scope): Type
    {
        $typeOf = static fn(string $name): Type => $scope->getType(new Expr\Variable($name));
        $show = static fn(Type $type): string => $type->describe(VerbosityLevel::cache());
        $key = implode(' ', array_map($show, [$plain, ...array_map($typeOf, $this->variables)]));
        $narrowed = $this->known[$key] ??= Narrowing::remembered($use, $this->conditions, $scope) ?? $plain;
        $isSure = !$this->mayHaveChanged && !($this->wasGiven && !$plain->isArray()->no());
        return $isSure ? $narrowed : self::eitherOf($narrowed, $plain);
    }

    /** It passes where the narrow type does, and yet rules out no value of the other. */
    private static function eitherOf(Type $narrowed, Type $plain): Type
    {
        $isNew = static fn(Type $member): bool => !$member instanceof NeverType
            && array_filter(Types::membersOf($plain), $member->equals(...)) === [];
        return match (true) {
            $narrowed->equals($plain) => $plain,
            $plain instanceof MixedType => new MixedType(),
            count($members = [...array_filter(Types::membersOf($narrowed), $isNew), ...Types::membersOf($plain)]) > 1
                => new BenevolentUnionType($members),
            default => $plain,
        };
    }
}
