<?php

declare(strict_types=1);

namespace Cases;

use Curry;

use function PHPStan\Testing\assertType;

assertType('array<int<0, max>, string>', Curry\drop(1)(strings()));
assertType('Curry\LazyIterable<string, int>', Curry\drop(1)(stream()));
assertType('list<string>', Curry\take_while('ctype_alpha')(strings()));
assertType('array<int<0, max>, string>', Curry\drop_while('ctype_alpha')(strings()));
assertType('list<non-empty-list<string>>', Curry\chunk(2)(strings()));
assertType('Curry\LazyIterable<int<0, max>, non-empty-list<int>>', Curry\chunk(2)(stream()));
assertType('array<int<0, max>, string>', Curry\unique()(strings()));
assertType('Curry\LazyIterable<string, int>', Curry\unique('abs')(stream()));
assertType('array<int<0, max>, string>', Curry\sorted('strlen', descending: true)(strings()));
assertType('non-empty-array<0|1, int>', Curry\sorted()([int(), int()]));
assertType('array<int<0, max>, string>', Curry\key_by('strlen')(strings()));
assertType("Curry\LazyIterable<'open'|'paid', int>", Curry\key_by(fn(int $n): Status => status())(stream()));
assertType('list<string>', Curry\keys()(rows()));
assertType('Curry\LazyIterable<int<0, max>, string>', Curry\keys()(stream()));

assertType('list<int>', Curry\to_list()(stream()));
assertType('list<string>', pipe(Curry\sorted(), Curry\to_list())(strings()));
assertType('array<string, int>', Curry\to_array()(stream()));
assertType('list<string>', Curry\to_array()(strings()));
assertType('array<0|1, non-empty-list<int>>', Curry\group_by(fn(int $n): bool => $n > 1)(stream()));
assertType('array<string, non-empty-list<string>>', Curry\group_by('trim')(strings()));
assertType('int|null', Curry\first()(stream()));
assertType('int', Curry\first()([int()]));
assertType('string|false', Curry\first('ctype_alpha', false)(strings()));
assertType("'none'", Curry\first(default: 'none')([]));
assertType('bool', Curry\any('ctype_alpha')(strings()));
assertType('bool', Curry\all('is_int')(stream()));

$repeat = Curry\with_key(fn(int $count, string $key): string => label($key, $count));
assertType('Curry\LazyIterable<string, string>', Curry\map($repeat)(stream()));
assertType('array<string, non-empty-list<int>>', Curry\group_by($repeat)(stream()));
assertType('array{a: string}', Curry\map($repeat)(['a' => 1]));
assertType('list<string>', Curry\map(Curry\with_key(curry(label(...))))(strings()));
assertType('string', $repeat(1, 'a'));
$join = Curry\with_key(fn(string $all, int $count, string $key): string => label($all . $key, $count));
assertType('string', Curry\reduce($join, '')(stream()));

$index = new class {
    /**
     * @template TKey of array-key
     * @template TValue
     * @param list<TValue> $items
     * @param callable(TValue): TKey $keyOf
     * @return array<TKey, TValue>
     */
    public function of(array $items, callable $keyOf): array
    {
        return Curry\key_by($keyOf)($items);
    }
};
assertType('array<int, Cases\Order>', $index->of(orders(), Curry\property('id')));

fails(fn() => Curry\map(Curry\with_key('str_repeat'))(['k' => 'a'])); // error: #2 $times of str_repeat() expects int
fails(fn() => Curry\map(pipe($repeat))(['a' => 1])); // error: it still needs string $key.
fails(fn() => Curry\any(Curry\with_key('strlen'))(strings())); // error: There is no parameter #2 in strlen().
fails(fn() => Curry\group_by('floatval')(strings())); // error: must be int|string|bool|BackedEnum, float given.
fails(fn() => Curry\key_by(Curry\property('note'))([new Order(1)])); // error: string|null given.
fails(fn() => Curry\to_array()(Curry\take(1)((fn() => yield 1.5 => 1)()))); // error: A key of to_array()
fails(fn() => Curry\sorted(curry('str_repeat'))(strings())); // error: because it still needs int $times
fails(fn() => Curry\group_by(curry('str_repeat'))(strings())); // error: because it still needs int $times
fails(fn() => Curry\first('strlen')(rows())); // error: expects string, array
fails(fn() => pipe(Curry\chunk(2), Curry\map('trim'))(strings())); // error: Stage #2
fails(fn() => Curry\to_list()('text')); // error: Parameter #1 $items of to_list() expects iterable
fails(fn() => Curry\chunk(0)); // error: Parameter #1 $size of chunk() expects int<1, max>, 0 given.
fails(fn() => Curry\drop(-1)); // error: Parameter #1 $count of drop() expects int<0, max>, -1 given.

$keep = Curry\take(int());
$json = json_encode([$keep(strings()), Curry\to_list()($keep(stream()))]);
losesItems(json_encode($keep(stream()))); // error: Pass it through to_list() first.
losesItems(json_encode(['count' => 1, 'items' => $keep(stream())])); // error: to_list()
losesItems(pipe($keep, 'json_encode')(stream())); // error: to_list()
losesItems(pipe($keep, curry_right('json_encode', JSON_PRETTY_PRINT))(stream())); // error: to_list()
losesItems(json_encode(new class implements \JsonSerializable {
    public function jsonSerialize(): mixed
    {
        $lazily = function () {
            return Curry\take(2)(stream());
        };
        return ['items' => $lazily()]; // error: to_list()
    }
}));

fails(fn() => pipe(Curry\map('trim'), Curry\to_list(...))(strings())); // error: no parameter #1 in Curry\to_list()
fails(fn() => Curry\constructor(\Countable::class)); // error: constructor() cannot instantiate Countable.
fails(fn() => Curry\constructor(\FilterIterator::class)); // error: cannot instantiate FilterIterator.

$collect = function (?array $all, string $text): void {
    $all[] = $text;
};
fails(fn() => Curry\reduce($collect, [])(strings()) ?? throw new \LogicException()); // error: it returns nothing
