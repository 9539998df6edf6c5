--TEST--
Using a function as its result throws, and comparing it does not
--INI--
zend.exception_ignore_args=0
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';

$f = curry('strpos', __(), 'f');
$asString = [fn() => "$f", fn() => 'a' . $f, fn() => strlen($f), fn() => print $f, fn() => (fn(string $s) => $s)($f), fn() => implode([$f])];
foreach ($asString as $case => $use) {
    throws($use, TypeError::class, 'Cannot use curried strpos(..., "f") as a string, defined in *; it still needs string $haystack');
}
$asNumber = [
    fn() => $f + 1, fn() => 1 - $f, fn() => $f * $f, fn() => 2 ** $f, fn() => $f % 2, fn() => -$f, fn() => ~$f, fn() => $f | 1,
    fn() => 1 << $f, fn() => $f++, fn() => --$f, fn() => $f /= 2, fn() => (int) $f, fn() => (float) $f, fn() => intval($f), fn() => [] + $f,
];
foreach ($asNumber as $case => $use) {
    throws($use, TypeError::class, 'Cannot use curried strpos(..., "f") as a number, *; it still needs string $haystack');
    same(caught($use)->getPrevious(), null);
}

$copy = $f;
$holder = (object) ['text' => str_repeat('a', 2), 'list' => [$f]];
caught(function () use (&$copy) {
    $copy += 1;
});
caught(fn() => $holder->text *= $f);
caught(fn() => $holder->list[0] -= 1);
same([$copy, $holder->text, $holder->list], [$f, 'aa', [$f]]);

$explained = '; it is curried strpos(..., "f"), defined in *; it still needs string $haystack';
foreach ([fn() => $f[0], fn() => $f[0] = 1, fn() => isset($f['a']), fn() => Curry\index(0)($f), fn() => [$first] = $f] as $case => $use) {
    throws($use, Error::class, "Cannot use object of type Curry\CurriedFunction as array$explained");
}
foreach ([fn() => $f->name = 1, fn() => $f->name[] = 1, fn() => $f->name++] as $case => $use) {
    throws($use, Error::class, "Cannot create dynamic property Curry\CurriedFunction::\$name$explained");
}
foreach ([fn() => $f->format('Y'), fn() => $f?->format(), fn() => [$f, 'format'](), fn() => Curry\method('format')($f)] as $case => $use) {
    throws($use, Error::class, 'Cannot call method format() on curried strpos(..., "f"), defined in *; it still needs string $haystack');
}
unset($case);
throws(fn() => [...$f], TypeError::class, "Only arrays and Traversables can be unpacked$explained");
throws(fn() => (fn() => yield from $f)()->current(), Error::class, "Can use \"yield from\" only with arrays and Traversables$explained");
throws(fn() => Curry\map('abs')($f), TypeError::class, "*Curry\CurriedFunction given$explained");
$warnings = [
    'Undefined property: Curry\CurriedFunction::$name; it is curried' => [fn() => $f->name, fn() => Curry\property('name')($f)],
    'Cannot iterate over curried strpos(..., "f"), defined in' => [function () use ($f) {
        get_object_vars($f);
        foreach ($f as $item) {
            return $item;
        }
    }],
];
foreach ($warnings as $start => $uses) {
    foreach (array_map('warned', $uses) as [$result, $warning]) {
        same([$result, str_starts_with($warning, $start), str_ends_with($warning, 'still needs string $haystack')], [null, true, true]);
    }
}
$probes = fn() => [method_exists($f, 'nope'), is_callable([$f, 'nope']), is_iterable($f), isset($f->name), !empty($f->name), $f->name ?? false];
same([warned($probes), (new ReflectionClass($f))->isIterable()], [[array_fill(0, 6, false)], false]);

// The warning's handler may drop the function.
set_error_handler(fn() => $GLOBALS['dropped'] = 1);
$dropped = curry('strpos');
foreach ($dropped as $item) {
}
$dropped = curry('strpos');
same([$dropped->name, $dropped], [null, 1]);
restore_error_handler();

foreach (all_kinds() as $case => $make) {
    [$f] = $make(fn(...$any) => 0);
    same([$f == $f, $f == true, true == $f, (bool) $f, $f xor false], [true, true, true, true, true]);
    same([$f == 1, 'a' == $f, $f == null, $f == false, !$f, $f < 1.5, $f == [], $f == clone $f, $f == strlen(...)], array_fill(0, 9, false));
    throws(fn() => "$f", TypeError::class, 'Cannot use * as a string, *; it still needs *');
}
done();
?>
--EXPECT--
ok
