--TEST--
An exception is caught where it should be, whatever is released after it is thrown
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';

function suspended()
{
    $fiber = new Fiber(function () {
        try {
            Fiber::suspend();
        } finally {
            // PHP notes where this was thrown in the same place as for the caller's exception.
            caught(fn() => throw new LogicException());
        }
    });
    $fiber->start();
    return $fiber;
}

$bomb = fn() => new Probe(fn() => throw new Error());
$throwing = fn(...$any) => throw new Error();
$c = 'curry';
$expressions = [
    '$c(suspended())',
    'partial(fn($a, $b) => 0)(suspended())',
    'partial(fn($a, $b) => 0, [suspended()])()',
    'curry("abs")(nope: suspended())',
    'curry("abs", suspended(), __())',
    'curry("max", suspended()) + 1',
    'curry("max", suspended())[0]',
    'curry("max", suspended())->nope()',
    'curry("max", suspended()) . ""',
    '[...curry("max", suspended())]',
    'curry("max", suspended())->bindTo(1)',
    'Curry\method("nope")(suspended())',
    'Curry\always(1)([$bomb(), suspended()])',
    'curry("max", $bomb(), suspended())->describe()',
    'Curry\index(0)(suspended())',
    'pipe("suspended", "strlen")()',
    'combine("suspended", $throwing)()',
    'Curry\map("abs")([suspended()])',
    '[...Curry\map($throwing)(new ArrayIterator([suspended()]))]',
    'Curry\constructor("Generator")(suspended())',
];
foreach ($expressions as $case) {
    same(eval("try { var_dump(\"x\$c\", $case); } catch (Error) { return 'caught'; }"), 'caught');
}
foreach (calling_kinds() as $case => $make) {
    $pair = (fn($fiber) => $make(fn(...$any) => $fiber ? throw new RangeException() : 0))(suspended());
    try {
        var_dump("x$c", array_shift($pair)(...array_pop($pair)));
    } catch (RangeException $error) {
        same($error->getPrevious(), null);
    }
}
done();
?>
--EXPECT--
ok
