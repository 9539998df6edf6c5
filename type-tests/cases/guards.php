<?php

declare(strict_types=1);

namespace Cases;

use function Curry\{all_of, always, any_of, filter, map, method, negate, property, tap, when};
use function PHPStan\Testing\assertType;

// What a test says of a member holds in what runs after it, as it does after `?` or `&&`.
$none = always(string());
assertType('list<string>', map(when(fn($o) => $o->note !== null, fn($o) => $o->note, $none))(orders()));
assertType('list<string>', map(when(fn($a) => $a->note === null, else: fn($b) => $b->note, then: $none))(orders()));
assertType('list<string>', map(when(method('hasNote'), fn($o) => trim($o->note()), $none))(orders()));
assertType('list<string>', map(when(negate(property('note')), $none, fn($o) => trim($o->note)))(orders()));
assertType('list<string>', map(when(all_of('is_object', method('hasNote')), method('note'), $none))(orders()));
assertType('list<string>', map(when(property('note'), pipe(property('note'), 'trim'), $none))(orders()));
assertType('string|null', when(fn($o) => $o->note !== null, fn($o) => $o->note(), $none)(orders()[0]));
assertType('Cases\Order|string', when(fn($o) => is_string($o->note), property('note'))(orders()[0]));
assertType('list<int>', map(when(fn($o) => $o->next !== null, fn($o) => $o->next->id, always(int())))(orders()));
$pair = when(fn($o) => $o->note !== null, fn($o) => [$o->id, $o->note], fn() => [1, ''])(orders()[1]);
assertType('array{int, string}', $pair);
$chained = when(fn(Order $o) => $o->note === null, $none, when(
    fn(Order $o) => strlen($o->note) > 3 && $o->next !== null,
    pipe(fn(Order $o) => $o->note . $o->next->id, 'trim'),
    fn(Order $o) => $o->note,
));
assertType('list<string>', map($chained)(orders()));
$hook = int() > 1 ? 'save' : 'onSave';
when(fn($order) => method_exists($order, $hook), method($hook))(orders()[0]);
$long = [
    filter(all_of(fn($o) => $o->note !== null, 'is_object', fn($o) => strlen($o->note) > 3))(orders()),
    filter(any_of(fn($o) => $o->note === null, fn($o) => strlen($o->note) > 3))(orders()),
    map(when(property('note'), tap(pipe(property('note'), 'trim'))))(orders()),
    filter(all_of(method('hasNote'), pipe(method('note'), 'strlen')))(orders()),
];

// Once the object may have changed, no value is ruled out, and what the test has found still passes.
$changed = when(fn(Order $order) => $order->note !== null, function (Order $order): void {
    $order->id = $order->isRush() ? 1 : 2;
    array_map(fn(Order $order) => assertType('string|null', $order->note), orders());
    assertType('string', $order->note);
    $order->save();
    assertType('(string|null)', $order->note);
    strlen($order->note) > 0 ? $order->load() : $order->save();
});
$changed(new Order(1, 'a'));
$looped = when(fn(Order $order) => $order->next !== null, function (Order $order): void {
    assertType('int', $order->next->id);
    foreach (strings() as $text) {
        assertType('(Cases\Order|null)', $order->next);
        $order->next->follow($order);
    }
});
$first = new Order(1);
$first->follow(new Order(2));
$looped($first);
$loaded = when(fn(Order $o) => $o->note === null, fn(Order $o) => $o->load() ? $o->note : null, always(null));
assertType('(string|null)', $loaded(orders()[0]));
$nested = when(fn(Order $o) => $o->note === null, when(method('load'), fn(Order $o) => $o->note, $none), $none);
assertType('(string|null)', $nested(orders()[0]));
$queue = new class {
    /** @var list<int> */
    public array $jobs = [1, 2];
};
when(fn($queue) => $queue->jobs !== [], function ($queue): void {
    assertType('non-empty-list<int>', count($queue->jobs) > 5 ? $queue->jobs : [...$queue->jobs]);
    while (($job = array_shift($queue->jobs)) !== null) {
        assertType('list<int>', $queue->jobs);
    }
    assertType('list<int>', $queue->jobs);
})($queue);
$worker = new class {
    /** @var array{high: list<int>} */
    public array $queues = ['high' => [1, 2]];
    public mixed $label = 'a';
};
when(fn($worker) => $worker->queues['high'] !== [] && is_string($worker->label), function ($worker): void {
    $found = [preg_match('/a/', $worker->label), new Box($worker->label)];
    assertType('string', $worker->label);
    while ($worker->queues['high'] !== []) {
        array_shift($worker->queues['high']);
    }
    assertType('array{}', $worker->queues['high']);
})($worker);
$percent = int();
when(fn(Order $order) => $order->total($percent) === 0.0, function (Order $order): void {
    array_map(fn(int $percent) => assertType('float', $order->total($percent)), [50]);
})(new Order(0));
when(fn(Order $order) => $order->total($percent) === 0.0, function (Order $order): void {
    $percent = 50;
    assertType('bool', $order->total($percent) === 0.0);
})(new Order(0));

// It says nothing of the other branch, of another object, or of a variable that only has the same name.
$other = new Order(2);
assertType('null', when(fn($o) => $o->note !== null, always(null), fn($o) => $o->note)(orders()[0]));
assertType('string|null', when(fn($o) => $other->note === null, fn($other) => $other->note, $none)(orders()[0]));
assertType('string|null', when(property('note'), pipe(always($other), property('note')), $none)(orders()[0]));
fails(fn() => any_of(method('hasNote'), fn($o) => trim($o->note()))($other)); // error: expects string, null
fails(fn() => when(method('hasNote'), $none, pipe(method('note'), 'trim'))($other)); // error: expects string, null
fails(fn() => when(fn($o) => $o->id > 0, method(int() > 1 ? 'svae' : 'save'))($other)); // error: Order::svae()
