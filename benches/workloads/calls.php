<?php

// Calls of a function that was made beforehand.

declare(strict_types=1);

namespace Bench;

use Generic;

require __DIR__ . '/shared.php';

$has = fn($field, $value, $record) => $record[$field] === $value;
$field = fn($name, $record) => $record[$name];
$scale = fn($percent, $cents) => intdiv($cents * $percent, 100);
$report = fn(string $curry, string $right, string $pipe): \Closure => $pipe(
    $right('array_filter', $curry($has, 'status', 'paid')),
    $curry('array_map', $pipe($curry($field, 'net'), $curry($scale, 119))),
    'array_sum',
);

$partial = fn(string $call): array
    => $withSyntax(80600, fn(): \Closure => Workload::evaluate("function (\$add, \$account) {
        return $call;
    }")($add, $account));
$piped = 'fn($p, $q, $r, $s, $t) => fn($n) => $n |> $p |> $q |> $r |> $s |> $t';

return [
    new Workload('last argument', '$g($i)', [
        'hand' => fn($c) => $add(1, 2, $c),
        'native' => curry($add, 1, 2),
        'generic' => Generic\curry($add, 1, 2),
        ...$partial('$add(1, 2, ?)'),
    ]),
    new Workload('three steps', '$g($i)(2)(3)', [
        'hand' => fn($a) => fn($b) => fn($c) => $add($a, $b, $c),
        'native' => curry($add),
        'generic' => Generic\curry($add),
    ]),
    new Workload('built-in target', '$g("hello world")', [
        'hand' => fn($s) => \str_replace('o', '0', $s),
        'native' => curry('str_replace', 'o', '0'),
        'generic' => Generic\curry('str_replace', 'o', '0'),
        ...$partial('\str_replace("o", "0", ?)'),
    ]),
    new Workload('pipe of five', '$g($i)', [
        'hand' => fn($n) => $t($s($r($q($p($n))))),
        'native' => pipe(...$stages),
        'generic' => Generic\pipe(...$stages),
        ...$withSyntax(80500, fn(): \Closure => Workload::evaluate($piped)(...$stages)),
    ]),
    new Workload('placeholder', '$g($i)', [
        'hand' => fn($b) => $add(1, $b, 3),
        'native' => curry($add, 1, __(), 3),
        'generic' => Generic\curry_with_holes($add, 1, Generic\HOLE, 3),
        ...$partial('$add(1, ?, 3)'),
    ]),
    new Workload('curry_right', '$g($i)', [
        'hand' => fn($a) => $add($a, 2, 3),
        'native' => curry_right($add, 3, 2),
        'generic' => Generic\curry_right($add, 3, 2),
        ...$partial('$add(?, 2, 3)'),
    ]),
    new Workload('partial', '$g($i)', [
        'hand' => fn($b) => $add(1, $b, 3),
        'native' => partial($add, [0 => 1, 2 => 3]),
        'generic' => Generic\partial($add, [0 => 1, 2 => 3]),
        ...$partial('$add(1, ?, 3)'),
    ]),
    new Workload('method target', '$g($i)', [
        'hand' => fn($deposit) => $account->project(1, 2, $deposit),
        'native' => curry([$account, 'project'], 1, 2),
        'generic' => Generic\curry([$account, 'project'], 1, 2),
        ...$partial('$account->project(1, 2, ?)'),
    ]),
    new Workload('named argument', '$g(c: $i)', [
        'hand' => fn($c) => $add(1, 2, $c),
        'native' => curry($add, 1, 2),
        'generic' => Generic\curry($add, 1, 2),
        ...$partial('$add(1, 2, ?)'),
    ]),
    new Workload('array_map, 100,000 items', 'array_map($g[0], $g[1])', [
        'hand' => [fn($c) => $add(1, 2, $c), $items],
        'native' => [curry($add, 1, 2), $items],
        'generic' => [Generic\curry($add, 1, 2), $items],
    ]),
    new Workload('pipeline over records', '$g[0]($g[1])', [
        'hand' => [fn($all) => \array_sum(\array_map(
            fn($record) => $scale(119, $field('net', $record)),
            \array_filter($all, fn($record) => $has('status', 'paid', $record)),
        )), $orders],
        'native' => [$report('curry', 'curry_right', 'pipe'), $orders],
        'generic' => [$report('Generic\curry', 'Generic\curry_right', 'Generic\pipe'), $orders],
    ]),
];
