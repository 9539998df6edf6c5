<?php

// What a web request does: it makes a function, and calls it once.

declare(strict_types=1);

namespace Bench;

require __DIR__ . '/shared.php';

$row = function (string $name, mixed $target, array $bodies, bool $isFirstUse = false): Workload {
    $bodies = PHP_VERSION_ID >= 80600 ? $bodies : array_diff_key($bodies, ['syntax' => true]);
    return new Workload($name, '', array_fill_keys(array_keys($bodies), $target), $bodies, $isFirstUse);
};
$serial = 0;
$newTargets = function () use (&$serial): array {
    $target = function () use (&$serial): string {
        $serial++;
        return "fn(int \$a$serial, string \$b, ?\Countable \$c = null): int => \$a$serial + 1";
    };
    return Workload::evaluate('[' . implode(', ', array_map($target, range(1, 200))) . ']');
};

return [
    $row('from the left', $add, [
        'hand' => '(fn($c) => $g($i, 2, $c))(3)',
        'native' => 'curry($g, $i, 2)(3)',
        'generic' => 'Generic\curry($g, $i, 2)(3)',
        'syntax' => '$g($i, 2, ?)(3)',
    ]),
    $row('with a bare __()', $add, [
        'hand' => '(fn($b) => $g($i, $b, 3))(2)',
        'native' => 'curry($g, $i, __(), 3)(2)',
        'generic' => 'Generic\curry_with_holes($g, $i, Generic\HOLE, 3)(2)',
        'syntax' => '$g($i, ?, 3)(2)',
    ]),
    $row('curry_right', $add, [
        'hand' => '(fn($a) => $g($a, $i, 3))(1)',
        'native' => 'curry_right($g, 3, $i)(1)',
        'generic' => 'Generic\curry_right($g, 3, $i)(1)',
        'syntax' => '$g(?, $i, 3)(1)',
    ]),
    $row('with names', $add, [
        'hand' => '(fn($a) => $g($a, b: $i, c: 3))(1)',
        'native' => 'curry($g, b: $i, c: 3)(1)',
        'syntax' => '$g(?, b: $i, c: 3)(1)',
    ]),
    $row('partial', $add, [
        'hand' => '(fn($a) => $g($a, $i, 3))(1)',
        'native' => 'partial($g, [1 => $i, 2 => 3])(1)',
        'generic' => 'Generic\partial($g, [1 => $i, 2 => 3])(1)',
        'syntax' => '$g(?, $i, 3)(1)',
    ]),
    $row('built-in, by a string', 'hello world', [
        'hand' => '(fn($s) => str_replace("o", "0", $s))($g)',
        'native' => 'curry("str_replace", "o", "0")($g)',
        'generic' => 'Generic\curry("str_replace", "o", "0")($g)',
        'syntax' => 'str_replace("o", "0", ?)($g)',
    ]),
    $row('pipe of three', $p, [
        'hand' => '(fn($n) => $h($g($f($n))))($i)',
        'native' => 'pipe($f, $g, $h)($i)',
        'generic' => 'Generic\pipe($f, $g, $h)($i)',
        'syntax' => '(fn($n) => $n |> $f |> $g |> $h)($i)',
    ]),
    $row('200 typed targets, each new', $newTargets, [
        'hand' => '($f = $g[$i]) ? (fn($b) => $f($i, $b))("b") : 0',
        'native' => '($f = $g[$i]) ? curry($f, $i)("b") : 0',
        'generic' => '($f = $g[$i]) ? Generic\curry($f, $i)("b") : 0',
    ], isFirstUse: true),
];
