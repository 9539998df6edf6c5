<?php

// What the cases share. The functions of a type give a value of it that an analyser cannot know.

declare(strict_types=1);

namespace Cases;

class Order
{
    public ?Order $next = null;
    private int $cost = 1;

    public function __construct(public int $id, public ?string $note = null)
    {
    }

    public function total(int $percent): float
    {
        return $this->id * $percent / 100;
    }

    /** @phpstan-assert-if-true Rush $this */
    public function isRush(): bool
    {
        return $this instanceof Rush;
    }

    /** @phpstan-assert-if-true !null $this->note() */
    public function hasNote(): bool
    {
        return $this->note !== null;
    }

    public function note(): ?string
    {
        return $this->note;
    }

    public function follow(Order $next): void
    {
        $this->next = $next;
    }

    /** @phpstan-impure */
    public function load(): bool
    {
        return (bool) $this->note = 'loaded';
    }

    public function save(): void
    {
        $this->note = 'saved';
    }

    private function margin(): int
    {
        return $this->id - $this->cost;
    }
}

final class Rush extends Order
{
    public int $fee = 5;
}

/** @template T */
final class Collection
{
    /** @param list<T> $items */
    public function __construct(public array $items)
    {
    }

    /**
     * @template U
     * @param callable(T, int): U $function
     * @return self<U>
     */
    public function map(callable $function): self
    {
        return new self(array_map($function, $this->items, array_keys($this->items)));
    }
}

enum Status: string
{
    case Open = 'open';
    case Paid = 'paid';
}

function status(): Status
{
    return Status::Open;
}

function int(): int
{
    return 2;
}

function string(): string
{
    return 'a,b';
}

function either(): int|string
{
    return ' a';
}

function find(int $id): ?Order
{
    return $id > 0 ? new Order($id) : null;
}

/** @return list<Order> */
function orders(): array
{
    return [new Order(1), new Rush(2, 'soon')];
}

/** @return list<string|null> */
function notes(): array
{
    return ['a', null];
}

/** @return list<array{id: int, email: string|null, note?: string}> */
function people(): array
{
    return [['id' => 1, 'email' => null], ['id' => 2, 'email' => 'a@example.com', 'note' => 'new']];
}

/** @return array<string, mixed> */
function decoded(): array
{
    return ['a' => 'b'];
}

/** @return list<\Closure(string): string> */
function steps(): array
{
    return [trim(...), pipe('ucfirst')];
}

function refuse(string $reason, int $number): never
{
    throw new \RangeException("$reason: $number");
}

function declared(): \Curry\CurriedFunction
{
    return pipe('abs');
}

/** @return \Curry\CurriedFunction<int> */
function declaredOfInt(): \Curry\CurriedFunction
{
    return pipe('intval');
}

/** @return \Closure(array<string, int>): array<string, int> */
function declaredStage(): \Closure
{
    return \Curry\take(1);
}

/** @return list<string> */
function strings(): array
{
    return ['a', ''];
}

/** @return array<string, array{id: int, paid: bool, to?: array{zip: string}}> */
function rows(): array
{
    return ['first' => ['id' => 1, 'paid' => true]];
}

/** @return list<array{item: string, net: float|int|string|null, by: string}> */
function sales(): array
{
    return [
        ['item' => 'tea', 'net' => '3', 'by' => 'ann'],
        ['item' => 'jam', 'net' => 5, 'by' => 'bo'],
        ['item' => 'tea', 'net' => 4.5, 'by' => 'ann'],
        ['item' => 'tea', 'net' => null, 'by' => 'cy'],
    ];
}

/**
 * @template K
 * @template V
 * @param iterable<K, V> $items
 * @return \Generator<K, V>
 */
function lazily(iterable $items): \Generator
{
    yield from $items;
}

/** @return \Generator<string, int> */
function stream(): \Generator
{
    yield 'one' => 1;
}

function label(string $name, int $count, bool $isLoud = false): string
{
    return $name . $count . ($isLoud ? '!' : '');
}

/**
 * @template T
 * @param T $value
 * @return list<T>
 */
function several(int $count, mixed $value): array
{
    return array_fill(0, max(0, $count), $value);
}

/**
 * @template T
 * @template U
 * @param \Closure(T): U $function
 * @param list<T> $items
 * @return list<U>
 */
function mapEach(\Closure $function, array $items): array
{
    return array_map($function, $items);
}

/**
 * @template T
 * @param T $value
 * @return T
 */
function logged(string $label, mixed $value): mixed
{
    return $value;
}

/**
 * @template T
 * @param T ...$values
 * @return list<T>
 */
function listed(mixed ...$values): array
{
    return array_values($values);
}

/**
 * @template F of \Closure
 * @param F $function
 * @return F
 */
function registered(\Closure $function): \Closure
{
    return $function;
}

/**
 * @template T
 * @template U
 * @param callable(T): U $function
 * @return \Closure(T): U
 */
function timed(callable $function): \Closure
{
    return $function(...);
}

/** @template T */
final class Box
{
    /** @param T $value */
    public function __construct(public mixed $value)
    {
    }

    /**
     * @template U
     * @param U $value
     * @return self<U>
     */
    public static function of(mixed $value): self
    {
        return new self($value);
    }

    /** @return T */
    public function get(): mixed
    {
        return $this->value;
    }
}

function takesEither(\Closure|string|null $function): void
{
}

function unknown(): callable
{
    return 'strlen';
}

function absolute(): callable
{
    return 'abs';
}

/** @return class-string<Order> */
function orderClass(): string
{
    return Rush::class;
}

/** @param callable(array<mixed>): int $function */
function takesRowToInt(callable $function): int
{
    return $function([]);
}

/**
 * @template T of object
 * @template U
 * @param callable(int): U $function
 * @param class-string<T>|null $class
 * @return array{T|null, U}
 */
function withInstance(callable $function, ?string $class = null): array
{
    return [$class === null ? null : new $class(), $function(1)];
}

function takesClosure(\Closure $function): void
{
}

/** @param list<\Closure(int): int> $steps */
function takesSteps(array $steps): void
{
    array_map(takesIntToInt(...), $steps);
}

/** @param \Closure(): \Closure $make */
function takesMaker(\Closure $make): void
{
    takesClosure($make());
}

function takesCurried(\Curry\CurriedFunction $function): void
{
}

/**
 * @template T of object
 * @param class-string<T> $class
 * @phpstan-assert T $value
 */
function assertInstance(string $class, mixed $value): void
{
    checked($value instanceof $class, static fn(): string => "it is no $class");
}

/** @phpstan-assert-if-true \Curry\CurriedFunction $value */
function isCurried(mixed $value): bool
{
    return $value instanceof \Curry\CurriedFunction;
}

/** @param never $value */
function unexpected(mixed $value): \LogicException
{
    return new \LogicException(get_debug_type($value));
}

function takesAlias(\CurriedFunction $function): string
{
    return $function->describe();
}

/** @param \Closure(int): int $function */
function takesIntToInt(\Closure $function): int
{
    return $function(1);
}

/** @param \Closure(string): string $function */
function takesStringToString(\Closure $function): string
{
    return $function('1');
}

/** @param callable(int, int): int $function */
function takesTwoInts(callable $function): int
{
    return $function(1, 2);
}

/** @param \Closure(int): (\Closure(int): int) $function */
function takesTwoSteps(\Closure $function): int
{
    return $function(1)(2);
}

/** @param \Closure(list<string>): list<string> $function */
function takesListToList(\Closure $function): void
{
    $function(['a']);
}

/** Run against the module, the JSON must have an empty object where the items should be. */
function losesItems(mixed $json): void
{
    checked(str_contains($json, '{}'), static fn(): string => "$json has lost nothing");
}

/** Run against the module, the action must throw or warn. */
function fails(\Closure $action): void
{
    set_error_handler(static fn(int $level, string $message): never => throw new \ErrorException($message));
    $error = caught($action);
    restore_error_handler();
    checked($error !== null, static fn(): string => 'nothing failed');
}
