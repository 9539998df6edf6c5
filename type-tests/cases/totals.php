<?php

declare(strict_types=1);

namespace Cases;

use Curry;

use function PHPStan\Testing\assertType;

[$item, $net, $by] = [Curry\index('item'), Curry\index('net'), Curry\index('by')];
assertType('int<0, max>', Curry\counted()(stream()));
assertType('int<0, max>', Curry\counted(fn($sale) => $sale['by'] === 'ann')(sales()));
assertType('string', Curry\joined(', ')(new \ArrayIterator(['a', 1, null])));
assertType('string', pipe(Curry\map($by), Curry\joined(), fn($text) => trim($text))(sales()));
assertType('Cases\Order|null', Curry\last()(orders()));
assertType('Cases\Rush|false', Curry\last(fn($order) => $order instanceof Rush, false)(orders()));
assertType('int', Curry\last()([int()]));

// A sum is 0, and the others are null, where there may be no items or only blanks.
assertType('int', Curry\sum(fn($order) => $order->id)(orders()));
assertType('int', Curry\sum()([1, null, '', 2]));
assertType('0|float', Curry\sum(Curry\method('total', 5))(orders()));
assertType('float', Curry\sum()([1.5]));
assertType('(float|int)', Curry\sum($net)(sales()));
assertType('(float|int)', Curry\sum()(['1.5', '2']));
assertType('int', Curry\sum(Curry\with_key(fn($count, $key) => $count * strlen($key)))(stream()));
assertType('float|int|null', Curry\average()([2, null, '', 4]));
assertType('(float|int)', Curry\average()([1, 2]));
assertType('float|null', Curry\average(fn($order) => $order->total(5))(orders()));
assertType('int|null', pipe(Curry\map(fn($order) => $order->id), Curry\maximum())(orders()));
assertType('int', Curry\minimum()([int(), int()]));
assertType('non-empty-string|null', Curry\maximum($by)(sales()));
assertType('non-empty-string|null', Curry\maximum()([strings()[1]]));
assertType('float|int|non-empty-string|null', Curry\minimum($net)(sales()));
assertType('Cases\Order|null', Curry\maximum_by(fn($order) => $order->id)(orders()));
assertType('Cases\Order', Curry\minimum_by(fn($order) => $order->id)([new Order(1)]));
assertType('Cases\Order|null', Curry\minimum_by(fn($order) => $order->note)([new Order(1)]));
assertType('array{0, null, null}', [Curry\sum()([]), Curry\average()([]), Curry\maximum(fn($o) => $o->id)([])]);
assertType('array{0, null, null}', [Curry\sum()([null]), Curry\average()([null]), Curry\maximum()([''])]);

// Whether such a total is whole depends on the values.
label('a', Curry\sum()(['1', '2']));
label('a', Curry\sum(fn($order) => $order->id / 1)(orders()));

// An unknown value may be a BcMath\Number.
assertType('mixed', Curry\average(absolute())([1]));
pipe(Curry\map(absolute()), Curry\sum(), curry(label(...), 'a'))([1]);
label('a', pipe(Curry\maximum(absolute()), 'intval')([1]));

$generic = new class {
    /**
     * @template T
     * @param list<T> $items
     * @return array{T|null, T|null}
     */
    public function greatest(array $items): array
    {
        return [Curry\maximum()($items), Curry\maximum_by('serialize')($items)];
    }
};
assertType('array{int|null, int|null}', $generic->greatest(several(2, int())));

$log = new \ArrayObject([int()]);
assertType('null', Curry\each($log->append(...))(stream()));
Curry\each(fn($order) => $order->save())(orders());
pipe(Curry\take(1), Curry\each(function ($order): void {
    $order->follow($order);
}))(orders());

assertType('list<int>', Curry\flat_map()([[int()], new \ArrayIterator([int()])]));
assertType('Curry\LazyIterable<int<0, max>, string>', Curry\flat_map()(lazily([strings()])));
assertType('list<Cases\Order>', pipe(Curry\chunk(2), Curry\flat_map())(orders()));
assertType('list<int>', Curry\scan(fn($sum, $order) => $sum + $order->id, 0)(orders()));
assertType("non-empty-array<'a'|'b', int>", Curry\scan(fn($sum, $n) => $sum + $n, 10)(['a' => 1, 'b' => 2]));
assertType('Curry\LazyIterable<string, int>', Curry\scan(fn($last, $n) => $last ?? $n)(stream()));
assertType('array{}', Curry\scan(fn($sum, $order) => $order->id, 0)([]));
assertType('list<non-empty-list<string>>', Curry\chunk_by('strlen')(strings()));
assertType('Curry\LazyIterable<int<0, max>, non-empty-list<int>>', Curry\chunk_by(fn($n) => $n > 1)(stream()));

assertType('list<int<0, max>>', array_keys(Curry\sorted([$item, $net], descending: [false, true])(sales())));
assertType('array<int<0, max>, Cases\Order>', Curry\sorted([fn($o) => $o->note, fn($o) => $o->id], true)(orders()));
assertType('array<int<0, max>, string>', Curry\sorted(steps())(strings()));
assertType('array<int<0, max>, int>', Curry\sorted([new Order(1), 'total'])(several(2, int())));
assertType('array<int<0, max>, string>', Curry\sorted(compare: 'strnatcmp')(strings()));
assertType('array<int<0, max>, Cases\Order>', Curry\sorted(compare: fn($a, $b) => $a->id <=> $b->id)(orders()));
assertType('list<int<0, max>>', array_keys(Curry\sorted([$item, $by], compare: fn($a, $b) => strcmp($a, $b))(sales())));
// Collator::compare() has this result, too.
assertType('array<int<0, max>, string>', Curry\sorted(compare: fn($a, $b): int|false => strpos("$b$a", $a))(strings()));
assertType('non-empty-array<0|1, int>', Curry\sorted(limit: 1)([int(), int()]));
assertType('array<0|1, int>', Curry\sorted(limit: int() - 2)([int(), int()]));
assertType('Curry\LazyIterable<string, int>', Curry\sorted(descending: true, limit: 3)(stream()));

fails(fn() => Curry\sum()(orders())); // error: A value of sum() must be a number, not Cases\Order.
fails(fn() => Curry\average(Curry\index('paid'))(rows())); // error: A value of average() must be a number, not bool.
fails(fn() => Curry\sum(Curry\index('nett'))(sales())); // error: Offset 'nett' of index() does not exist
fails(fn() => Curry\maximum_by(fn($order) => $order->idd)(orders())); // error: undefined property
fails(fn() => Curry\counted(fn($order) => $order->idd)(orders())); // error: undefined property
fails(fn() => Curry\each(fn($order) => $order->safe())(orders())); // error: undefined method
fails(fn() => Curry\each(curry(fn($db, $row) => null))(['tea'])); // error: because it still needs mixed $row
fails(fn() => Curry\minimum(curry('str_repeat'))(strings())); // error: because it still needs int $times
fails(fn() => pipe(Curry\maximum(), fn(string $text) => $text)([strings()[1]])); // error: string|null given
fails(fn() => pipe('strlen', Curry\joined())('a')); // error: Stage #2 of pipe()
fails(fn() => Curry\flat_map()(strings())); // error: An item of flat_map() must be an iterable, not string.
fails(fn() => Curry\scan(fn(int $sum, int $n) => $sum + $n)([1])); // error: expects int, null given
fails(fn() => Curry\chunk_by('floatval')(strings())); // error: A key of chunk_by() must be
fails(fn() => Curry\sorted(compare: fn($a, $b) => $a > $b)([2, 1])); // error: must return int|float, not bool.
fails(fn() => Curry\sorted($item, compare: fn(int $a, $b) => $a)(sales())); // error: expects int, string given
fails(fn() => Curry\sorted([$item, fn($sale) => $sale['nett']])(sales())); // error: Offset 'nett' does not exist
fails(fn() => Curry\sorted(['item', 'net'])); // error: Parameter #1 $by of function Curry\sorted expects
fails(fn() => Curry\sorted(limit: -1)); // error: $limit of sorted() expects int<0, max>, -1 given.
