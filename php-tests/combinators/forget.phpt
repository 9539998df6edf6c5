--TEST--
forget empties the memory of memoize and once
--FILE--
<?php

use function Curry\{forget, memoize, once};

require __DIR__ . '/../support/kinds.inc';

$calls = 0;
$count = function () use (&$calls) {
    return ++$calls;
};
foreach ([once($count), memoize($count), memoize($count, 2)] as $case => $f) {
    $calls = 0;
    same([$f(), $f(), forget(clone $f), $f(), $f(), forget($f->__invoke(...)), $f()], [1, 1, null, 2, 2, null, 3]);
}
unset($case);

// What it held dies at once, and may use the function as it does.
$f = memoize(function ($key) use (&$f) {
    return new Probe($key ? fn() => $f(0) : null);
});
$f(1);
forget($f);
same(Probe::$alive, 1);
foreach ([pipe($f), curry('abs'), 'abs', fn() => 0] as $case => $other) {
    throws(fn() => forget($other), ValueError::class, 'Curry\forget(): Argument #1 ($function) must be a function that memoize() or once() returned');
}
done();
?>
--EXPECT--
ok
