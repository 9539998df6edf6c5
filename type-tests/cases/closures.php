<?php

declare(strict_types=1);

namespace Cases;

use Curry;

use function PHPStan\Testing\assertType;

// A closure's parameter has the type of the input that is in the same expression.
assertType('list<int>', Curry\map(fn($order) => $order->id)(orders()));
assertType('list<int>', Curry\map(fn(array $row) => $row['id'])(people()));
assertType('list<string|null>', Curry\map(function ($order) {
    return $order->id > 1 ? $order->note : null;
})(orders()));
assertType('array<int<0, max>, Cases\Order>', Curry\sorted(descending: true, by: fn($order) => $order->id)(orders()));
assertType('Curry\LazyIterable<string, string>', Curry\map(Curry\with_key(fn($n, $key) => label($key, $n)))(stream()));
assertType('list<list<int>>', Curry\map(fn($a) => Curry\map(fn($b) => $a->id + $b->id)(orders()))(orders()));
assertType('list<int>', Curry\flat_map(fn($order) => yield $order->id)(orders()));
assertType('list<int>', Curry\map(fn($order) => new Collection([$order->id]))(orders())[0]->items);
assertType('int', curry(fn($order, $count) => $order->id * $count)(new Order(1))(int()));
assertType('list<int>', curry('array_map', fn($order) => $order->id)(orders()));
assertType('list<int>', array_map(pipe(fn($order) => $order->id), orders()));
assertType('array{int, string|null}', combine(fn($order) => $order->id, fn($order) => $order->note)(new Order(1)));
assertType('list<int>', Curry\map(fn($order) => $order->id)->__invoke(orders()));
assertType('int', Curry\converge(fn($id, $n) => $id + $n, [Curry\property('id'), int(...)])(new Order(1)));
Curry\memoize(fn($order) => $order->note, key: fn($order) => $order->id)(new Order(1));

// That holds for a closure in an array or at a later step, and for a function that is reached through `(...)`.
assertType('float|int', Curry\converge('max', [fn($order) => $order->id, fn($o) => $o->total(5)])(new Order(1)));
assertType('int', Curry\converge('max', [pipe(fn($order) => $order->id), function ($order) {
    return -$order->id;
}])(new Order(1)));
assertType('list<int>', partial('array_map', [fn($order) => $order->id])(orders()));
assertType('list<int>', curry_args('array_map', [fn($order) => $order->id])(orders()));
assertType('list<int>', curry('array_map')(fn($order) => $order->id)(orders()));
assertType('list<int>', Curry\map(...)(fn($order) => $order->id)(orders()));
assertType('int', pipe(...)(fn($order) => $order->id, fn($id) => $id + 1)(new Order(1)));

// A closure that can never be called has nothing wrong with it.
assertType('array{}', Curry\map(fn($order) => $order->id)([]));
assertType('array{}', Curry\map(pipe(Curry\property('next'), fn($order) => $order->id))([]));
assertType('array{}', curry('array_map', fn($order) => $order->id)([]));
assertType('null', pipe(Curry\sorted(fn($o) => $o->id), Curry\first(fn($o) => $o->isRush()))([]));
assertType('int', Curry\when('is_object', fn($order) => $order->id)(int()));
assertType('int', Curry\pipe_while('is_object', fn($order) => $order->next, fn($order) => $order->id)(int()));
assertType('bool', Curry\all_of('is_object', fn($order) => $order->id > 1)(int()));
Curry\to_list()(pipe(Curry\filter('is_string'), Curry\map(fn($text) => strlen($text)))(stream()));

// A parameter also has the type that the stage before it gives.
assertType('int', pipe(Curry\filter(fn($o) => $o->id > 1), Curry\map(fn($o) => $o->id), 'array_sum')(orders()));
assertType('string', compose(fn($id) => label('a', $id), function ($order) {
    return $order->id;
})(new Order(1)));
$ids = pipe(orders(...), Curry\map(fn($order) => $order->id));
assertType('list<int>', $ids());
assertType('array<int, int>', pipe(
    Curry\group_by(fn($order) => $order->id),
    Curry\map(pipe(Curry\map(fn($order) => $order->id), 'array_sum')),
)(orders()));

// Two closures that read alike get different types.
assertType('array{Cases\Order}', pipe(Curry\map(fn($x) => $x[0]), Curry\map(fn($x) => $x[0]))([[[new Order(1)]]]));

// The carry of a fold is the initial value, or any result.
assertType('int', Curry\reduce(fn($sum, $order) => $sum + $order->id, 0)(orders()));
assertType('list<int>', Curry\reduce(fn($ids, $order) => [...$ids, $order->id], [])(orders()));
assertType('Cases\Order|null', Curry\reduce(fn($best, $o) => $best && $best->id > $o->id ? $best : $o)(orders()));
assertType('array<int, non-empty-list<Cases\Order>>', Curry\reduce(function ($groups, $order) {
    $groups[$order->id][] = $order;
    return $groups;
}, [])(orders()));
assertType("'0'|int", Curry\reduce(fn($sum, $order) => $sum + $order->id, '0')(orders()));
assertType("'none'|int", Curry\reduce(fn($sum, $o) => $sum === 'none' ? $o->id : $sum + $o->id, 'none')(orders()));
assertType("'0'|int", Curry\reduce(
    fn($all, $order) => ['sum' => $all['sum'] + $order->id, 'marks' => $all['marks'] . '*'],
    ['sum' => '0', 'marks' => ''],
)(orders())['sum']);
label(Curry\reduce(fn($count) => (string) ($count + 1), '0')(orders()), 1);
assertType('mixed', Curry\reduce(fn($nest) => ['in' => $nest])(orders()));

// What a stage gives for an unknown input is wider than the real result, so the next one is not held to it.
$stars = pipe('abs', fn($count) => str_repeat('*', $count));
$plain = pipe(curry('str_replace', 'a', 'b'), fn($text) => trim($text));
assertType('array{string, string}', [label($stars(int()), 1), $plain(string())]);

// A function that is kept for later still gives the right result, though its body is checked without the input.
$later = Curry\map(fn($order) => $order->id); // error at max: Cannot access property $id on mixed.
assertType('list<int>', $later(orders()));
$other = int() > 1 ? Curry\map(fn($x) => [$x]) : Curry\map(fn($x) => $x);
assertType('list<array{string}|string>', $other(strings()));
$mapWith = curry(mapEach(...));
$bound = int() > 2 ? $mapWith(fn($x) => is_int($x) ? $x : null) : $mapWith(fn($x) => is_int($x) ? null : 1);
assertType('list<int|null>', $bound(several(2, int())));

fails(fn() => Curry\map(fn($order) => $order->idd)(orders())); // error: undefined property Cases\Order::$idd.
fails(fn() => Curry\map(...)(fn($order) => $order->idd)(orders())); // error: undefined property
fails(fn() => Curry\converge('abs', [fn($order) => $order->idd])(new Order(1))); // error: undefined property
fails(fn() => curry('array_map')(fn($order) => $order->idd)(orders())); // error: undefined property
fails(fn() => Curry\map(fn(array $row) => $row['di'])(people())); // error: Offset 'di' does not exist
fails(fn() => pipe(fn($o) => $o->id, fn($id) => strlen($id))(new Order(1))); // error: expects string, int given
fails(fn() => pipe(orders(...), Curry\any(fn($o) => $o->totl()))()); // error: undefined method Cases\Order::totl()
fails(fn() => pipe(function ($order) {
    return $order->id;
}, function ($id) {
    return $id->value; // error: Cannot access property $value on int.
})(new Order(1)));
fails(fn() => Curry\map(fn($order): string => $order->id)(orders())); // error: should return string but returns int
fails(fn() => pipe(orders(...), Curry\drop(2), Curry\first(), fn($o) => $o->id)()); // error: on Cases\Order|null
fails(fn() => curry('array_map', fn($order) => $order->idd)(orders())); // error: undefined property
fails(fn() => Curry\reduce(fn(int $n, $o) => $n + $o->total(5), 0)(orders())); // error: expects int, float given
