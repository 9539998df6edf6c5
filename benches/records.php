<?php

// The data of the stages' workloads, and the generators that one would write in place of the lazy stages.

declare(strict_types=1);

namespace Bench;

use Generator;
use Random\Engine\Mt19937;
use Random\Randomizer;

final class Order
{
    public function __construct(public int $id)
    {
    }

    public function id(): int
    {
        return $this->id;
    }
}

/**
 * Of 50 items, in no order. As in a file's records, equal names are separate strings.
 *
 * @return list<array{id: int, item: string, net: int, paid: bool}>
 */
function records(int $count): array
{
    $random = new Randomizer(new Mt19937(1));
    $record = fn(int $id): array => [
        'id' => $id,
        'item' => 'item ' . $random->getInt(1, 50),
        'net' => $random->getInt(1, 100_000),
        'paid' => $random->getInt(0, 2) > 0,
    ];
    return array_map($record, range(1, $count));
}

function mapping(iterable $items, callable $function): Generator
{
    foreach ($items as $key => $value) {
        yield $key => $function($value);
    }
}

function filtering(iterable $items, callable $test): Generator
{
    foreach ($items as $key => $value) {
        if ($test($value)) {
            yield $key => $value;
        }
    }
}

function dropping(iterable $items, int $count): Generator
{
    foreach ($items as $key => $value) {
        if ($count-- <= 0) {
            yield $key => $value;
        }
    }
}

function chunking(iterable $items, int $size): Generator
{
    $chunk = [];
    foreach ($items as $value) {
        $chunk[] = $value;
        if (\count($chunk) === $size) {
            yield $chunk;
            $chunk = [];
        }
    }
    if ($chunk) {
        yield $chunk;
    }
}
