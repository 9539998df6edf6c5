<?php

// What the cases share. The functions of a type give a value of it that an analyser cannot know.

declare(strict_types=1);

namespace Cases;

final class Order
{
    public function __construct(public int $id, public ?string $note = null)
    {
    }

    public function total(int $percent): float
    {
        return $this->id * $percent / 100;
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

function takesEither(\Closure|string|null $function): void
{
}

function unknown(): callable
{
    return 'strlen';
}

function takesClosure(\Closure $function): void
{
}

function takesCurried(\Curry\CurriedFunction $function): void
{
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

/** Run against the module, the action must throw or warn. */
function fails(\Closure $action): void
{
    set_error_handler(static fn(int $level, string $message): never => throw new \ErrorException($message));
    $error = caught($action);
    restore_error_handler();
    checked($error !== null, static fn(): string => 'nothing failed');
}
