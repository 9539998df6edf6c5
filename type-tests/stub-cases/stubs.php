<?php

declare(strict_types=1);

namespace Cases;

use Curry;

use function PHPStan\Testing\assertType;

$label = curry(label(...), Curry\__(), isLoud: true);
takesClosure($label);
takesCurried($label);
takesAlias($label);
takesIntToInt(pipe('abs'));
assertType('mixed', $label(name: 'a')(1));
assertType('string', $label->describe());
assertType('string|null', $label->bindTo(new Order(1))?->describe());
assertType('list<mixed>', array_map($label, strings()));
assertType('bool', Curry\negate('is_int')(1));
assertType('int', Curry\always(int())());
assertType('Cases\Order', Curry\constructor(Order::class)(id: 1));
assertType('string', Curry\memoize(label(...))('a', 1));
assertType('string', Curry\once(label(...))('a', 1));
takesClosure(uncombine(strings(...), 1)[0]);
assertType('list<mixed>', Curry\to_list()(stream()));
assertType('bool', Curry\any('is_int')(stream()));

[$item, $net] = [Curry\index('item'), Curry\index('net')];
assertType('int<0, max>', Curry\counted()(stream()));
assertType('string', Curry\joined(', ')(stream()));
assertType('array<list<mixed>>', Curry\group_by($item)(sales()));
assertType('array<mixed>', Curry\group_by($item, Curry\summary([
    'orders' => Curry\counted(),
    'net' => Curry\sum($net),
    'top' => Curry\sorted($net, descending: true, limit: 3),
    'all' => 'count',
]))(sales()));
assertType('mixed', Curry\sorted([$item, fn($sale) => $sale['net']], [false, true])(sales()));
assertType('mixed', Curry\sorted(compare: 'strnatcmp')(strings()));
assertType('mixed', Curry\flat_map()([strings()]));
Curry\each(fn(Order $order) => $order->save())(orders());

/** @phpstan-pure */
function printer(): \Closure
{
    // Only a callable that runs at once would make this impure.
    return pipe(fn(string $text) => print($text)); // error: Possibly impure call to function pipe()
}
