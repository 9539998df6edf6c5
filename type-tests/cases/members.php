<?php

declare(strict_types=1);

namespace Cases;

use Curry;

use function PHPStan\Testing\assertType;

assertType('list<string>', Curry\map(Curry\index('note', ''))(people()));
assertType('int', Curry\index(string())([string() => int()]));
assertType('int|null', Curry\index('a')(new \ArrayObject(['a' => int()])));
assertType('int', Curry\index('a')(array_map(int(...), decoded())));
assertType('int<0, max>', pipe(Curry\index('a'), 'strlen')(decoded())); // error at max: expects string, mixed given

// They see what the code that makes them sees.
$own = new class {
    private int $secret = 1;

    public function read(): void
    {
        assertType('int', Curry\property('secret')($this));
        assertType('int', Curry\method('twice')($this));
    }

    private function twice(): int
    {
        return 2 * int();
    }
};
$own->read();

fails(fn() => assertType('string|null', Curry\index('note')(people()[0]))); // error: 'note' of index() might not exist
fails(fn() => Curry\index('id')(int())); // error: Offset 'id' of index() does not exist on int.
fails(fn() => Curry\index('id')(new Rush(1))); // error: does not exist on Cases\Rush.
fails(fn() => Curry\method('totl')(new Order(1))); // error: Call to an undefined method Cases\Order::totl().
fails(fn() => Curry\method('margin')(new Order(1))); // error: Call to private method Cases\Order::margin().
fails(fn() => Curry\property('idd')(new Order(1))); // error: Access to an undefined property Cases\Order::$idd.
fails(fn() => Curry\property('cost')(new Order(1))); // error: Access to private property Cases\Order::$cost.
fails(fn() => Curry\map(Curry\property('fee'))(orders())); // error: undefined property Cases\Order::$fee.
fails(fn() => pipe(find(...), Curry\property('id'))(0)); // error: Cases\Order|null given
fails(fn() => Curry\index('id', 0)(new Rush(1))); // error: does not exist on Cases\Rush.

// A name may be one of several, as the column to sort by is.
assertType('int|string|null', Curry\property(int() > 1 ? 'id' : 'note')(orders()[0]));
assertType('list<bool|null>', Curry\map(Curry\method(int() > 1 ? 'isRush' : 'save'))(orders()));
fails(fn() => Curry\property(int() > 0 ? 'idd' : 'id')(new Order(1))); // error: undefined property Cases\Order::$idd.
