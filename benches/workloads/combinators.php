<?php

// Calls of a combinator that was made beforehand.

declare(strict_types=1);

namespace Bench;

use Curry;

require __DIR__ . '/shared.php';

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

return [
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
    $byHand('when', '$g($i)', fn($n) => $p($n) ? $q($n) : $r($n), Curry\when($p, $q, $r)),
    $byHand('all_of', '$g($i)', fn($n) => $p($n) && $s($n), Curry\all_of($p, $s)),
    new Workload('index', '$g[0]($g[1])', [
        'hand' => [fn($order) => $order['net'], $orders[0]],
        'native' => [Curry\index('net'), $orders[0]],
    ]),
];
