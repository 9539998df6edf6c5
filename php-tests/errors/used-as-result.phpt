--TEST--
Using a function as its result throws, and comparing it does not
--INI--
zend.exception_ignore_args=0
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';

$f = curry('strpos', __(), 'f');
$needs = 'it still needs string $haystack';

$asString = [
    'interpolation' => fn() => "$f",
    'concatenation' => fn() => 'a' . $f,
    'a parameter of a built-in' => fn() => strlen($f),
    'print' => fn() => print $f,
    'a typed parameter' => fn() => (fn(string $s) => $s)($f),
    'implode()' => fn() => implode([$f]),
];
foreach ($asString as $name => $use) {
    $case = "a function is no string for $name";
    throws($use, TypeError::class, 'Cannot use curried strpos(..., "f") as a string, defined in *; ' . $needs);
}

$asNumber = [
    'f + 1' => fn() => $f + 1,
    '1 - f' => fn() => 1 - $f,
    'f * f' => fn() => $f * $f,
    '2 ** f' => fn() => 2 ** $f,
    'f % 2' => fn() => $f % 2,
    '-f' => fn() => -$f,
    '~f' => fn() => ~$f,
    'f | 1' => fn() => $f | 1,
    '1 << f' => fn() => 1 << $f,
    'f++' => fn() => $f++,
    '--f' => fn() => --$f,
    'f /= 2' => fn() => $f /= 2,
    '(int) f' => fn() => (int) $f,
    '(float) f' => fn() => (float) $f,
    'intval(f)' => fn() => intval($f),
    '[] + f' => fn() => [] + $f,
];
foreach ($asNumber as $name => $use) {
    $case = "a function is no number in $name, and one error says so";
    throws($use, TypeError::class, 'Cannot use curried strpos(..., "f") as a number, *; ' . $needs);
    same(caught($use)->getPrevious(), null);
}

$case = 'a compound assignment that fails leaves its variable as it was';
$copy = $f;
$holder = (object) ['text' => str_repeat('a', 2), 'list' => [$f]];
caught(function () use (&$copy) {
    $copy += 1;
});
caught(fn() => $holder->text *= $f);
caught(fn() => $holder->list[0] -= 1);
same($copy, $f);
same($holder->text, 'aa');
same($holder->list, [$f]);

$explained = '; it is curried strpos(..., "f"), defined in *; ' . $needs;
$asArray = [
    'a read' => fn() => $f[0],
    'a write' => fn() => $f[0] = 1,
    'isset()' => fn() => isset($f['a']),
    'index()' => fn() => Curry\index(0)($f),
    'destructuring' => fn() => [$first] = $f,
];
foreach ($asArray as $name => $use) {
    $case = "a function is no array for $name";
    throws($use, Error::class, "Cannot use object of type Curry\CurriedFunction as array$explained");
}

$writes = ['=' => fn() => $f->name = 1, '[] =' => fn() => $f->name[] = 1, '++' => fn() => $f->name++];
foreach ($writes as $name => $use) {
    $case = "a function takes no property by $name";
    throws($use, Error::class, "Cannot create dynamic property Curry\CurriedFunction::\$name$explained");
}

$methodCalls = [
    '->' => fn() => $f->format('Y'),
    '?->' => fn() => $f?->format(),
    'an array callable' => fn() => [$f, 'format'](),
    'method()' => fn() => Curry\method('format')($f),
];
foreach ($methodCalls as $name => $use) {
    $case = "a method of the result cannot be called by $name";
    throws($use, Error::class, 'Cannot call method format() on curried strpos(..., "f"), defined in *; ' . $needs);
}

$case = 'a function is refused where an iterable is needed';
throws(fn() => [...$f], TypeError::class, "Only arrays and Traversables can be unpacked$explained");
throws(
    fn() => (fn() => yield from $f)()->current(),
    Error::class,
    "Can use \"yield from\" only with arrays and Traversables$explained",
);
throws(fn() => Curry\map('abs')($f), TypeError::class, "*Curry\CurriedFunction given$explained");

$undefined = 'Undefined property: Curry\CurriedFunction::$name; it is curried';
$warnings = [
    'reading a property' => [$undefined, fn() => $f->name],
    'property()' => [$undefined, fn() => Curry\property('name')($f)],
    'foreach' => ['Cannot iterate over curried strpos(..., "f"), defined in', function () use ($f) {
        get_object_vars($f);
        foreach ($f as $item) {
            return $item;
        }
    }],
];
foreach ($warnings as $name => [$start, $use]) {
    $case = "$name gives nothing, and warns of what is missing";
    [$result, $warning] = warned($use);
    same($result, null);
    same(str_starts_with($warning, $start), true);
    same(str_ends_with($warning, 'still needs string $haystack'), true);
}

$case = 'asking what a function has gives false, with no warning';
same(warned(fn() => method_exists($f, 'nope')), [false]);
same(warned(fn() => is_callable([$f, 'nope'])), [false]);
same(warned(fn() => is_iterable($f)), [false]);
same(warned(fn() => isset($f->name)), [false]);
same(warned(fn() => !empty($f->name)), [false]);
same(warned(fn() => $f->name ?? false), [false]);
same((new ReflectionClass($f))->isIterable(), false);

$case = 'the handler of the warning may drop the function';
set_error_handler(fn() => $GLOBALS['dropped'] = 1);
$dropped = curry('strpos');
foreach ($dropped as $item) {
}
$dropped = curry('strpos');
same($dropped->name, null);
same($dropped, 1);
restore_error_handler();

foreach (all_kinds() as $kind => $make) {
    [$f] = $make(fn(...$any) => 0);
    $case = "$kind is true";
    same($f == true, true);
    same(true == $f, true);
    same((bool) $f, true);
    same($f xor false, true);
    same($f == false, false);
    same(!$f, false);

    $case = "$kind equals only itself, and comparing it does not throw";
    same($f == $f, true);
    same($f == 1, false);
    same('a' == $f, false);
    same($f == null, false);
    same($f < 1.5, false);
    same($f == [], false);
    same($f == clone $f, false);
    same($f == strlen(...), false);

    $case = "$kind is no string";
    throws(fn() => "$f", TypeError::class, 'Cannot use * as a string, *; it still needs *');
}
done();
?>
--EXPECT--
ok
