<?php

declare(strict_types=1);

namespace Curry\PHPStan\Functions;

use Curry\PHPStan\Model\Arguments;
use Curry\PHPStan\Model\Callee;
use Curry\PHPStan\Model\Check;
use Curry\PHPStan\Model\Signature;
use Curry\PHPStan\Model\Targets;
use Curry\PHPStan\Model\Types;
use PhpParser\Node\Arg;
use PhpParser\Node\Expr;
use PHPStan\Type\NullType;
use PHPStan\Type\Type;
use PHPStan\Type\VerbosityLevel;

/** The arguments of a call of one of the extension's functions, by the names of its own parameters. */
final class Inputs
{
    /** @var array<string, Expr> */
    private array $own = [];
    /** @var list<Arg> */
    private array $rest = [];
    /** False where PHPStan's own rules have something to say, or an argument is unpacked. */
    public readonly bool $areComplete;

    /** @param array<Arg> $args */
    public function __construct(
        public readonly string $function,
        Signature $declared,
        array $args,
        public readonly Check $check,
        private readonly Targets $targets,
    ) {
        foreach (array_values($args) as $position => $arg) {
            $name = $arg->name->name ?? $declared->at($position)->name;
            if ($declared->positionOf($name) === null) {
                $this->rest[] = $arg;
            } else {
                $this->own[$name] = $arg->value;
            }
        }
        $required = array_column(array_slice($declared->parameters, 0, $declared->required), 'name');
        $this->areComplete = array_diff($required, array_keys($this->own)) === []
            && !in_array(true, array_column($args, 'unpack'), true);
    }

    /** Whether it is given, and is not plainly null. */
    public function has(string $name): bool
    {
        return isset($this->own[$name]) && !$this->type($name)->isNull()->yes();
    }

    public function isWritten(string $name): bool
    {
        return isset($this->own[$name]);
    }

    public function type(string $name): Type
    {
        return isset($this->own[$name]) ? $this->check->scope->getType($this->own[$name]) : new NullType();
    }

    /** Null unless it is one known number that the module accepts. */
    public function count(string $name): ?int
    {
        $value = Types::keyOf($this->type($name));
        return is_int($value) && $value >= 0 && $value <= 4096 ? $value : null;
    }

    public function text(string $name): ?string
    {
        $value = Types::keyOf($this->type($name));
        return is_string($value) && $value !== '' ? $value : null;
    }

    public function callee(string $name): Callee
    {
        return $this->calleeOf($this->type($name), $this->own[$name] ?? null);
    }

    public function calleeOf(Type $type, ?Expr $written = null): Callee
    {
        return $this->targets->of($type, $this->check->scope, $written);
    }

    /** What the variadic parameter collects. */
    public function rest(): ?Arguments
    {
        return Arguments::written($this->rest, $this->check->scope);
    }

    /** @return list<Callee> */
    public function restAsCallees(): array
    {
        $callee = fn(Arg $arg): Callee => $this->calleeOf($this->check->scope->getType($arg->value), $arg->value);
        return array_map($callee, $this->rest);
    }

    /** Equal for two calls that make the same function. */
    public function identity(): string
    {
        $show = fn(Expr $value): string => $this->check->scope->getType($value)->describe(VerbosityLevel::cache());
        $rest = array_map(static fn(Arg $arg): string => $arg->name . $show($arg->value), $this->rest);
        return md5(serialize([$this->function, array_map($show, $this->own), $rest]));
    }
}
