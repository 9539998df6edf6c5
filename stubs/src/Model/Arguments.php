<?php

declare(strict_types=1);

namespace Curry\PHPStan\Model;

use PhpParser\Node\Arg;
use PhpParser\Node\Identifier;
use PHPStan\Analyser\Scope;
use PHPStan\Node\Expr\TypeExpr;
use PHPStan\Type\ErrorType;
use PHPStan\Type\MixedType;
use PHPStan\Type\Type;
use PHPStan\Type\UnionType;

/** The types of a call's arguments. Where they are unknown, as behind `...$list`, a call has null in its place. */
final class Arguments
{
    /**
     * @param list<Type> $positional
     * @param array<string, Type> $named
     */
    public function __construct(public readonly array $positional, public readonly array $named = [])
    {
    }

    /** @param array<int|string, Type> $entries */
    public static function spread(array $entries): self
    {
        $named = array_filter($entries, is_string(...), ARRAY_FILTER_USE_KEY);
        return new self(array_values(array_diff_key($entries, $named)), $named);
    }

    /** @param array<Arg> $args */
    public static function written(array $args, Scope $scope): ?self
    {
        $entries = [];
        foreach (array_values($args) as $position => $arg) {
            $type = $scope->getType($arg->value);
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
