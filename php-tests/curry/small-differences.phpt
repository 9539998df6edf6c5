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

$case = 'a deprecated function with a skipped reference acts as in the direct call';
same(warned(fn() => curry('old', c: 3)(1)), warned(fn() => old(1, c: 3)));

$case = 'the closure of a magic method takes any number of arguments';
$relay = new Relay(fn(...$all) => $all);
same(curry($relay->magic(...), __(), 2)(1), [1, 2]);
same(curry_right($relay->magic(...), 3, 2)(1), [1, 2, 3]);

// The target is the only owner of its argument, so unsetting it there destroys it.
$drops = function ($a = null, $b = null, ...$rest) {
    unset($a, $b, $rest);
    return Probe::$alive;
};
$wrappers = [
    'curry' => 'curry',
    'partial' => 'partial',
    'pipe' => 'pipe',
    'partial_right' => 'partial_right',
    'once' => 'Curry\once',
    'flip' => 'Curry\flip',
    'ary' => fn($f) => Curry\ary($f, 2),
    'a curry with a name' => fn($f) => curry($f, other: 1),
    'a curry in a pipe' => fn($f) => pipe(curry($f)),
    'when' => fn($f) => Curry\when(fn(...$any) => true, $f),
];
foreach ($wrappers as $name => $wrap) {
    $case = "$name leaves the target as the only owner of its argument";
    same($wrap($drops)(new Probe()), $drops(new Probe()));
    same($wrap($drops)(b: new Probe()), $drops(b: new Probe()));
    same($wrap($drops)(extra: new Probe()), $drops(extra: new Probe()));
}
done();
?>
--EXPECT--
ok
