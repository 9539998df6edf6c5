<?php

// What the workloads have in common. The closures that are measured have no types, unless a row says so: a type check
// would add the same cost to every contender, and so flatter the slower ones.

declare(strict_types=1);

namespace Bench;

require_once __DIR__ . '/../generic.php';
require_once __DIR__ . '/../Workload.php';

$add = fn($a, $b, $c) => $a + $b + $c;
$stages = [fn($n) => $n + 1, fn($n) => $n * 2, fn($n) => $n - 3, fn($n) => $n ^ 5, fn($n) => -$n];
[$p, $q, $r, $s, $t] = $stages;
$account = new class {
    public int $balance = 7;

    public function __construct(public int $id = 0)
    {
    }

    public function project(int $rate, int $years, int $deposit): int
    {
        return $this->balance + $rate * $years + $deposit;
    }
};
$items = range(1, 100_000);

$orders = array_map(fn(int $n): array => ['status' => $n % 3 ? 'paid' : 'open', 'net' => $n * 10], range(1, 200));

/** The contender that uses `f(?)` or `|>`, where this PHP has it. */
$withSyntax = fn(int $version, \Closure $make): array => PHP_VERSION_ID >= $version ? ['syntax' => $make()] : [];
