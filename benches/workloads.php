<?php

// The closures that are measured have no types: a type check would add the same cost to every contender, and so
// flatter the slower ones.

declare(strict_types=1);

namespace Bench;

use Curry;
use Generic;

require_once __DIR__ . '/generic.php';
require_once __DIR__ . '/Workload.php';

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
$has = fn($field, $value, $record) => $record[$field] === $value;
$field = fn($name, $record) => $record[$name];
$scale = fn($percent, $cents) => intdiv($cents * $percent, 100);
$report = fn(string $curry, string $right, string $pipe): \Closure => $pipe(
    $right('array_filter', $curry($has, 'status', 'paid')),
    $curry('array_map', $pipe($curry($field, 'net'), $curry($scale, 119))),
    'array_sum',
);

$functions = [
    new Workload('last argument', '$g($i)', [
        'hand' => fn($c) => $add(1, 2, $c),
        'native' => curry($add, 1, 2),
        'generic' => Generic\curry($add, 1, 2),
    ]),
    new Workload('three steps', '$g($i)(2)(3)', [
        'hand' => fn($a) => fn($b) => fn($c) => $add($a, $b, $c),
        'native' => curry($add),
        'generic' => Generic\curry($add),
    ]),
    new Workload('create and call', 'curry($g, $i, 2)(3)', ['hand' => $add, 'native' => $add, 'generic' => $add], [
        'hand' => '(fn($c) => $g($i, 2, $c))(3)',
        'generic' => 'Generic\curry($g, $i, 2)(3)',
    ]),
    new Workload('built-in target', '$g("hello world")', [
        'hand' => fn($s) => \str_replace('o', '0', $s),
        'native' => curry('str_replace', 'o', '0'),
        'generic' => Generic\curry('str_replace', 'o', '0'),
    ]),
    new Workload('pipe of five', '$g($i)', [
        'hand' => fn($n) => $t($s($r($q($p($n))))),
        'native' => pipe(...$stages),
        'generic' => Generic\pipe(...$stages),
    ]),
    new Workload('placeholder', '$g($i)', [
        'hand' => fn($b) => $add(1, $b, 3),
        'native' => curry($add, 1, __(), 3),
        'generic' => Generic\curry_with_holes($add, 1, Generic\HOLE, 3),
    ]),
    new Workload('curry_right', '$g($i)', [
        'hand' => fn($a) => $add($a, 2, 3),
        'native' => curry_right($add, 3, 2),
        'generic' => Generic\curry_right($add, 3, 2),
    ]),
    new Workload('partial', '$g($i)', [
        'hand' => fn($b) => $add(1, $b, 3),
        'native' => partial($add, [0 => 1, 2 => 3]),
        'generic' => Generic\partial($add, [0 => 1, 2 => 3]),
    ]),
    new Workload('method target', '$g($i)', [
        'hand' => fn($deposit) => $account->project(1, 2, $deposit),
        'native' => curry([$account, 'project'], 1, 2),
        'generic' => Generic\curry([$account, 'project'], 1, 2),
    ]),
    new Workload('named argument', '$g(c: $i)', [
        'hand' => fn($c) => $add(1, 2, $c),
        'native' => curry($add, 1, 2),
        'generic' => Generic\curry($add, 1, 2),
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

$subtract = fn($a, $b) => $a - $b;
$class = $account::class;
$byHand = fn(string $name, string $body, mixed $hand, mixed $native): Workload
    => new Workload($name, $body, ['hand' => $hand, 'native' => $native]);
$remembering = function () use ($p): \Closure {
    $cache = [];
    return function ($key) use ($p, &$cache) {
        return $cache[$key] ??= \is_int($key) ? $p($key) : \strlen($key);
    };
};
$remembered = fn($key) => \is_int($key) ? $p($key) : \strlen($key);
$result = null;

$combinators = [
    $byHand('identity', '$g($i)', fn($value) => $value, Curry\identity(...)),
    $byHand('always', '$g($i)', fn() => $items, Curry\always($items)),
    $byHand('flip', '$g($i, 1)', fn($b, $a) => $subtract($a, $b), Curry\flip($subtract)),
    $byHand('ary', '$g($i, 1)', fn($n) => $p($n), Curry\ary($p, 1)),
    $byHand('negate', '$g($i)', fn($n) => !$p($n), Curry\negate($p)),
    $byHand('tap', '$g($i)', function ($n) use ($p) {
        $p($n);
        return $n;
    }, Curry\tap($p)),
    $byHand('converge', '$g($i)', fn($n) => $subtract($p($n), $q($n)), Curry\converge($subtract, [$p, $q])),
    $byHand('once, repeated', '$g($i)', function ($n) use ($p, &$result) {
        return $result ??= $p($n);
    }, Curry\once($p)),
    $byHand('memoize, integer hit', '$g($i & 1023)', $remembering(), Curry\memoize($remembered)),
    $byHand('memoize, string hit', '$g("some key")', $remembering(), Curry\memoize($remembered)),
    $byHand('constructor', '$g($i)', fn($id) => new $class($id), Curry\constructor($class)),
    new Workload('method', '$g[0]($g[1])', [
        'hand' => [fn($object) => $object->project(1, 2, 3), $account],
        'native' => [Curry\method('project', 1, 2, 3), $account],
    ]),
    new Workload('property', '$g[0]($g[1])', [
        'hand' => [fn($object) => $object->balance, $account],
        'native' => [Curry\property('balance'), $account],
    ]),
];

return ['functions' => $functions, 'combinators' => $combinators];
