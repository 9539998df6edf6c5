--TEST--
Defaults, magic closures and named arguments behave as in the direct call
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';

#[Deprecated]
function old($a, &$b = [1], $c = 0)
{
    return [$a, $b, $c];
}

same(warned(fn() => curry('old', c: 3)(1)), warned(fn() => old(1, c: 3)));

$relay = new Relay(fn(...$all) => $all);
same(curry($relay->magic(...), __(), 2)(1), [1, 2]);
same(curry_right($relay->magic(...), 3, 2)(1), [1, 2, 3]);

// The target is the only owner of its argument, so unsetting it there destroys it.
$drops = function ($a = null, $b = null, ...$rest) {
    unset($a, $b, $rest);
    return Probe::$alive;
};
$wrappers = [
    'curry', 'partial', 'pipe', 'partial_right', 'Curry\once', 'Curry\flip', fn($f) => Curry\ary($f, 2), fn($f) => curry($f, other: 1),
    fn($f) => pipe(curry($f)), fn($f) => Curry\when(fn(...$any) => true, $f),
];
foreach ($wrappers as $case => $wrap) {
    same([$wrap($drops)(new Probe()), $wrap($drops)(b: new Probe()), $wrap($drops)(extra: new Probe())], [$drops(new Probe()), $drops(b: new Probe()), $drops(extra: new Probe())]);
}
done();
?>
--EXPECT--
ok
