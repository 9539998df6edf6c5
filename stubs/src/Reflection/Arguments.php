<?php

declare(strict_types=1);

namespace Curry\PHPStan\Reflection;

use Closure;
use Curry\PHPStan\Narrowing\Guard;
use Curry\PHPStan\Rules\Check;
use Curry\PHPStan\Type\Types;
use PhpParser\Node\Arg;
use PhpParser\Node\Expr;
use PhpParser\Node\Identifier;
use PHPStan\Node\Expr\TypeExpr;
use PHPStan\Type\BenevolentUnionType;
use PHPStan\Type\ErrorType;
use PHPStan\Type\MixedType;
use PHPStan\Type\NeverType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;
use PHPStan\Type\UnionType;
use PHPStan\Type\VerbosityLevel;

/** The types of a call's arguments. Where they are unknown, as behind `...$list`, a call has null in its place. */
final class Arguments
{
    /**
     * @param list<Type> $positional
     * @param array<string, Type> $named
     * @param list<Guard> $guards of the first one
     */
    public function __construct(
        public readonly array $positional,
        public readonly array $named = [],
        private readonly array $guards = [],
    ) {
    }

    /** @param array<int|string, Type> $entries */
    public static function spread(array $entries): self
    {
        $named = array_filter($entries, is_string(...), ARRAY_FILTER_USE_KEY);
        return new self(array_values(array_diff_key($entries, $named)), $named);
    }

    /** @param array<Arg> $args */
    public static function written(array $args, Check $check): ?self
    {
        $entries = [];
        foreach (array_values($args) as $position => $arg) {
            $type = $check->typeOf($arg->value);
            $members = $type instanceof UnionType ? $type->getTypes() : [];
            $mayBePlaceholder = array_filter($members, Types::isPlaceholder(...)) !== [];
            if ($arg->unpack || $mayBePlaceholder) {
                return null;
            }
            // An undefined variable is null for a by-reference parameter, and is reported for any other.
            $entries[$arg->name->name ?? $position] = $type instanceof ErrorType ? new MixedType() : $type;
        }
        return self::spread($entries);
    }

    /** Unknown if there are names, because those may reach a branch by position. */
    public function forBranches(): ?self
    {
        return $this->named === [] ? $this : null;
    }

    /** The same arguments, in those calls in which they pass, or fail, the test. */
    public function narrowedBy(Callee $test, bool $passes, Check $check): self
    {
        $narrow = fn(int $position): Type => $test->narrow($this, $position, $passes, $check);
        return new self(array_map($narrow, array_keys($this->positional)), $this->named, $this->guards);
    }

    public function firstAlone(): self
    {
        return new self(array_slice($this->positional, 0, 1), guards: $this->guards);
    }

    public function wereAskedForMember(): bool
    {
        return array_filter($this->guards, static fn(Guard $guard): bool => $guard->asksForMember()) !== [];
    }

    public function guardedBy(?Guard $guard): self
    {
        return $guard === null ? $this : new self($this->positional, $this->named, [$guard, ...$this->guards]);
    }

    /**
     * The type of a member of the first one, as the tests before have narrowed it.
     *
     * @param Closure(Expr): Expr $read
     */
    public function narrowMember(Type $member, Closure $read, Type $object): Type
    {
        $narrowed = array_map(static fn(Guard $guard): ?Type => $guard->typeOf($read, $object), $this->guards);
        return TypeCombinator::intersect($member, ...array_filter($narrowed));
    }

    public function areVague(): bool
    {
        $isVague = static fn(Type $type): bool => $type instanceof BenevolentUnionType || Types::hasUnknown($type);
        return array_filter($this->entries(), $isVague) !== [];
    }

    public function areImpossible(): bool
    {
        return array_filter($this->positional, static fn(Type $type): bool => $type instanceof NeverType) !== [];
    }

    /** Equal for two of the same types. */
    public function identity(): string
    {
        $show = static fn(Type $type): string => $type->describe(VerbosityLevel::cache());
        return serialize([array_map($show, $this->entries()), array_column($this->guards, 'identity')]);
    }

    /** @return array<int|string, Type> */
    public function entries(): array
    {
        return $this->positional + $this->named;
    }

    /** @return list<Arg> */
    public function toNodes(): array
    {
        $nodes = [];
        foreach ($this->entries() as $key => $type) {
            $nodes[] = new Arg(new TypeExpr($type), name: is_string($key) && $key !== '' ? new Identifier($key) : null);
        }
        return $nodes;
    }
}
