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
$remembering = ['once' => once($count), 'memoize' => memoize($count), 'memoize with a capacity' => memoize($count, 2)];
foreach ($remembering as $name => $f) {
    $case = "$name remembers until it is told to forget";
    $calls = 0;
    same($f(), 1);
    same($f(), 1);

    $case = "$name forgets through a clone";
    same(forget(clone $f), null);
    same($f(), 2);

    $case = "$name remembers again afterwards";
    same($f(), 2);

    $case = "$name forgets through a closure of its __invoke";
    same(forget($f->__invoke(...)), null);
    same($f(), 3);
}

$case = 'what it held dies at once, and may use the function as it does';
$f = memoize(function ($key) use (&$f) {
    return new Probe($key ? fn() => $f(0) : null);
});
$f(1);
forget($f);
same(Probe::$alive, 1);

$others = ['a pipe around memoize' => pipe($f), 'a curry' => curry('abs'), 'a name' => 'abs', 'a closure' => fn() => 0];
foreach ($others as $name => $other) {
    $case = "$name has no memory, and is refused";
    throws(
        fn() => forget($other),
        ValueError::class,
        'Curry\forget(): Argument #1 ($function) must be a function that memoize() or once() returned',
    );
}
done();
?>
--EXPECT--
ok
