<?php

declare(strict_types=1);

namespace Cases;

use Curry;

use function PHPStan\Testing\assertType;

[$item, $net, $by] = [Curry\index('item'), Curry\index('net'), Curry\index('by')];
$report = Curry\group_by(Curry\index('item'), Curry\summary([
    'orders' => Curry\counted(),
    'net' => Curry\sum(Curry\index('net')),
    'top' => Curry\sorted(Curry\index('net'), descending: true, limit: 3),
]));
$sale = 'array{item: string, net: float|int|string|null, by: string}';
$totals = "array{orders: int<0, max>, net: (float|int), top: non-empty-array<int<0, max>, $sale>}";
assertType("array<string, $totals>", $report(sales()));
assertType("array<string, $totals>", pipe(Curry\take(9), $report)(lazily(sales())));

// A group is never empty, and is an array even if the source is lazy.
assertType('array<string, (float|int)>', Curry\group_by($item, Curry\sum($net))(sales()));
assertType('array<string, non-empty-list<string>>', Curry\group_by($item, Curry\map($by))(lazily(sales())));
assertType('array<int, Cases\Order>', Curry\group_by(fn($o) => $o->id, Curry\maximum_by(fn($o) => $o->id))(orders()));
assertType('array<int, int>', Curry\group_by(fn($o) => $o->id, fn($group) => $group[0]->id)(orders()));
assertType('array<string, string>', Curry\group_by($by, Curry\with_key(fn($all, $key) => label($key, 1)))(sales()));
assertType('array{}', Curry\group_by(fn($o) => $o->id, Curry\sum(fn($o) => $o->id))([]));
assertType('array<string, mixed>', Curry\group_by($item, int() > 1 ? 'count' : null)(sales()));
assertType(
    'array<string, non-empty-array<string, int<0, max>>>',
    Curry\group_by($item, Curry\group_by($by, Curry\counted()))(sales()),
);
$facts = Curry\summary([
    'orders' => Curry\counted(),
    'buyers' => pipe(Curry\map($by), Curry\unique(), Curry\to_list(), 'json_encode'),
    'all' => 'count',
]);
assertType(
    'array<string, array{orders: int<0, max>, buyers: non-empty-string|false, all: int<1, max>}>',
    Curry\group_by($item, $facts)(lazily(sales())),
);

assertType('array{int|null, int}', Curry\summary([Curry\first(), pipe(Curry\take(3), Curry\sum())])(stream()));
assertType('array{ids: int, notes: list<string|null>}', Curry\summary([
    'ids' => Curry\sum(fn($order) => $order->id),
    'notes' => fn($orders) => array_map(fn($order) => $order->note, $orders),
])(orders()));
assertType('array{0, null, array{}, 0}', Curry\summary([Curry\sum(), Curry\last(), Curry\keys(), 'count'])([]));
assertType('array<int, array{id: int}>', pipe(
    Curry\filter(fn($order) => $order->id > 0),
    Curry\group_by(fn($order) => $order->id, Curry\summary(['id' => Curry\maximum(fn($order) => $order->id)])),
    Curry\sorted(fn($totals) => $totals['id']),
)(lazily(orders())));

// Stages see the source's keys, and an array follows them. Any other function gets a list.
assertType(
    "array{top: non-empty-array<'ann'|'bo', 2|9>, all: int}",
    Curry\summary(['top' => Curry\sorted(descending: true, limit: 1), 'all' => Curry\sum()])(['ann' => 2, 'bo' => 9]),
);
assertType('array{list<string>, list<int<0, max>>}', Curry\summary([Curry\keys(), 'array_keys'])(stream()));
assertType('array{list<string>}', Curry\summary([compose('array_keys', pipe(Curry\take(1)))])(stream()));
assertType('array{array{list<int<0, max>>}}', Curry\summary([combine(Curry\keys())])(stream()));
assertType('array{array{list<string>}}', Curry\summary([Curry\summary([Curry\keys()])])(stream()));
assertType('array{list<int|string>}', Curry\summary([int() > 1 ? Curry\keys() : 'array_keys'])(stream()));
assertType('array{list<int<0, max>|string>}', Curry\summary([pipe(pipe(), Curry\keys())])(stream()));
assertType('array{list<0|1|bool>}', Curry\summary([Curry\keys()])((fn() => yield int() > 1 => 1)()));
assertType('array{array<string, int>}', Curry\summary([declaredStage()])(stream()));
assertType('array', Curry\summary(several(2, Curry\counted()))(stream()));

fails(fn() => Curry\summary([Curry\sum(fn($order) => $order->idd)])(orders())); // error: undefined property
fails(fn() => Curry\summary(['id' => fn($all) => $all[0]->idd])(orders())); // error: undefined property
fails(fn() => Curry\summary(['all' => 'strlen'])(stream())); // error: expects string, list<int> given
fails(fn() => Curry\summary(['all' => Curry\counted()])(stream())['al']); // error: Offset 'al' does not exist
fails(fn() => Curry\group_by($item, Curry\sum())(sales())); // error: A value of sum() must be a number
fails(fn() => Curry\group_by($item, Curry\summary([Curry\sum(fn($s) => $s['nett'])]))(sales())); // error: 'nett'
