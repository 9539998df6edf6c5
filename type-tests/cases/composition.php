<?php

declare(strict_types=1);

namespace Cases;

use Curry;

use function PHPStan\Testing\assertType;

$add = curry(fn(int $a, int $b): int => $a + $b);
assertType('int<0, max>', pipe('trim', strlen(...))(string()));
assertType('int<0, max>', compose('strlen', label(...))(count: 1, name: 'a'));
assertType('string', pipe(curry('str_replace', ' ', '-'), 'ucfirst')(string()));
assertType('int', curry(pipe(label(...), 'strlen', $add(1)))('a')(1));
assertType('int', pipe($add, fn(\Closure $next): int => takesIntToInt($next))(1));
assertType('int', pipe()(int()));
assertType('array{int<0, max>, string}', combine('strlen', 'trim')(string()));
assertType('int', uncombine(fn(int $a): array => [$a, "$a"], 2)[0](1));
assertType('null', uncombine(fn(int $a): array => [$a], 2)[1](1));
assertType('float', uncurry(fn(int $a) => fn(int $b): float => $a / $b + 0.5)(1, 2));
assertType('int', uncurry($add, 2)(1, 2));
assertType('string', args_to_array(label(...))(['a', 'count' => 1]));
assertType('array{0: 1, b: 2}', array_to_args(Curry\identity(...))(1, b: 2));
assertType('int<0, max>', diagonalize($add)(5));

assertType('int', Curry\always(int())(1, 2));
assertType('string', curry(Curry\flip(label(...)))(1)('a'));
assertType('string', Curry\ary('trim', 1)(string(), 5));
assertType('bool', Curry\negate('is_int')(1));
assertType('Cases\Order', Curry\tap('is_object')(new Order(1)));
assertType('string', Curry\converge(label(...), ['trim', 'count' => 'strlen'])(string()));
assertType('string', curry(Curry\memoize(label(...)))('a')(1));
assertType('int', Curry\memoize($add)(1)(2));
assertType('int<0, max>', Curry\once('strlen')('abc'));
assertType('Cases\Order', curry(Curry\constructor(Order::class))(1));
assertType('float', Curry\method('total', 5)(new Order(1)));
assertType('string|null', pipe(Curry\constructor(Order::class), Curry\property('note'))(1));

assertType('int', Curry\when('is_int', $add(1), 'trim')(1));
assertType('string', Curry\when('is_int', $add(1))(string()));
assertType('int<0, max>', Curry\pipe_while('is_string', 'strlen')(string(), 'key'));
assertType('bool', Curry\all_of('is_string', 'strlen')(1));
assertType('bool', Curry\any_of()(1));
assertType('int', Curry\index('id')(rows()['first']));
assertType('string|false', Curry\index(['to', 'zip'], false)(rows()['first']));

fails(fn() => pipe( // error: Stage #2 of pipe() cannot take the result before it: parameter #1 $array of array_sum()
    'strlen',
    'array_sum',
)('a'));
fails(fn() => compose('strlen', 'count', 'trim')('a')); // error: Stage #2 of compose()
fails(fn() => pipe('strlen', $add, 'abs')('a')); // error: Stage #3 of pipe()
fails(fn() => pipe('trim', label(...))('a')); // error: it still needs int $count.
fails(fn() =>
    array_map(pipe(fn(Order $order): ?string => $order->note, 'strlen'), [new Order(1)])); // error: string|null given
fails(fn() => pipe(Curry\identity(...), 'strlen')([])); // error: Stage #2
fails(fn() => pipe('trim', 'strlen')([])); // error: Parameter #1 $string of trim()
fails(fn() => uncurry($add, 2)(1)); // error: Missing argument 2
fails(fn() => Curry\flip(label(...))(1, 2)); // error: expects string, int given
fails(fn() => Curry\constructor(Order::class)('one')); // error: of new Cases\Order() expects int
fails(fn() => Curry\method('total', 'x')(new Order(1))); // error: of total() expects int
fails(fn() => Curry\index('di')(rows()['first'])); // error: Offset 'di'
