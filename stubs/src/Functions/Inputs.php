<?php

declare(strict_types=1);

namespace Curry\PHPStan\Functions;

use Curry\PHPStan\Narrowing\Guard;
use Curry\PHPStan\Reflection\Arguments;
use Curry\PHPStan\Reflection\Callee;
use Curry\PHPStan\Reflection\Parameter;
use Curry\PHPStan\Reflection\Repetition;
use Curry\PHPStan\Reflection\Signature;
use Curry\PHPStan\Reflection\Targets;
use Curry\PHPStan\Rules\Check;
use Curry\PHPStan\Type\Types;
use PhpParser\Node;
use PhpParser\Node\Arg;
use PhpParser\Node\Expr;
use PHPStan\Type\IntegerRangeType;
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
    /** @var array<int, Type> by the object id of an argument's node */
    private array $types = [];
    /** False where PHPStan's own rules have something to say, or an argument other than a pipe's is unpacked. */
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
        $isChain = in_array($function, ['pipe', 'compose'], true);
        $required = array_column(array_slice($declared->parameters, 0, $declared->required), 'name');
        $this->areComplete = array_diff($required, array_keys($this->own)) === []
            && ($isChain || !in_array(true, array_column($args, 'unpack'), true));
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
        return isset($this->own[$name]) ? $this->typeOf($this->own[$name]) : new NullType();
    }

    /** Null unless it is one known number that the module accepts. */
    public function count(string $name): ?int
    {
        $value = Types::keyOf($this->type($name));
        return is_int($value) && $value >= 0 && $value <= 4096 ? $value : null;
    }

    /** @return list<string> all that it may be, or none unless each is known */
    public function texts(string $name): array
    {
        $values = array_map(Types::keyOf(...), Types::membersOf($this->type($name)));
        $texts = array_filter($values, static fn(int|string|null $value): bool => is_string($value) && $value !== '');
        return $texts === $values ? array_map(strval(...), $texts) : [];
    }

    public function callee(string $name): Callee
    {
        return $this->calleeOf($this->type($name), $this->own[$name] ?? null);
    }

    public function optionalCallee(string $name): ?Callee
    {
        return $this->has($name) ? $this->callee($name) : null;
    }

    public function calleeOf(Type $type, ?Expr $written = null): Callee
    {
        return $this->targets->of($type, $this->check->scope, $written);
    }

    /** @return array<int|string, Type>|null the entries of an array whose keys are all known */
    public function entries(string $name): ?array
    {
        [$entries, $written] = [Types::entriesOf($this->type($name)), $this->itemsOf($name)];
        return $entries === null || $written === []
            ? $entries
            : array_combine(array_keys($entries), array_map($this->typeOf(...), $written));
    }

    /** @return array<Callee>|null the functions in such an array */
    public function calleesIn(string $name): ?array
    {
        $entries = $this->entries($name);
        return $entries === null
            ? null
            : array_combine(array_keys($entries), array_map($this->calleeOf(...), $entries, $this->itemsOf($name)));
    }

    /** Reports a number that the module is sure to refuse. */
    public function checkAtLeast(int $least, string $name): void
    {
        $range = IntegerRangeType::fromInterval($least, null);
        if ($this->type($name)->isInteger()->yes()) {
            $parameter = new Parameter($name, $range);
            $this->check->onlyCertain()->argument("{$this->function}()", 0, $parameter, $this->type($name));
        }
    }

    /** What the variadic parameter collects. */
    public function rest(): ?Arguments
    {
        return Arguments::written($this->rest, $this->check);
    }

    /** @return list<Callee> */
    public function restAsCallees(): array
    {
        $callees = [];
        foreach ($this->rest as $arg) {
            $type = $this->typeOf($arg->value);
            $entries = $arg->unpack ? Types::entriesOf($type) : null;
            $callees[] = match (true) {
                !$arg->unpack => [$this->calleeOf($type, $arg->value)],
                $entries !== null => array_map($this->calleeOf(...), array_values($entries)),
                default => [Repetition::callee($this->calleeOf($type->getIterableValueType()), $type)],
            };
        }
        return array_merge(...$callees);
    }

    /** What is known once the test of that name has this outcome. */
    public function guard(string $name, bool $passes): ?Guard
    {
        return Guard::of($this->own[$name], $passes, $this->check->scope);
    }

    /** @return list<?Guard> the same for each of restAsCallees(), unless some are unpacked */
    public function restAsGuards(bool $passes): array
    {
        $guardOf = fn(Arg $arg): ?Guard => Guard::of($arg->value, $passes, $this->check->scope);
        return array_filter(array_column($this->rest, 'unpack')) === [] ? array_map($guardOf, $this->rest) : [];
    }

    /** Equal for two calls that make the same function. */
    public function identity(): string
    {
        $rest = array_map(fn(Arg $arg): string => $arg->name . $this->identityOf($arg->value), $this->rest);
        return md5(serialize([$this->function, array_map($this->identityOf(...), $this->own), $rest]));
    }

    /** @return list<Expr> none unless each entry of the array is written out */
    private function itemsOf(string $name): array
    {
        $items = $this->own[$name] instanceof Expr\Array_ ? $this->own[$name]->items : [];
        $isPlain = count($items) === count(Types::entriesOf($this->type($name)) ?? [])
            && !array_filter(array_column($items, 'unpack'));
        return $isPlain ? array_column($items, 'value') : [];
    }

    private function typeOf(Expr $value): Type
    {
        return $this->types[spl_object_id($value)] ??= $this->check->typeOf($value);
    }

    private function identityOf(Expr $value): string
    {
        return $this->typeOf($value)->describe(VerbosityLevel::cache()) . match (true) {
            $value instanceof Expr\Array_
                => serialize(array_map($this->identityOf(...), array_column($value->items, 'value'))),
            $value instanceof Node\FunctionLike,
            $value instanceof Expr\CallLike && $value->isFirstClassCallable() => $value->getStartFilePos(),
            default => '',
        };
    }
}
