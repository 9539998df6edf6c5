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
    throws($use, Error::class, 'Cannot use curried strpos(..., "f") as a string, defined in *; it still needs string $haystack');
}
$asNumber = [
    fn() => $f + 1, fn() => 1 - $f, fn() => $f * $f, fn() => 2 ** $f, fn() => $f % 2, fn() => -$f, fn() => ~$f, fn() => $f | 1,
    fn() => 1 << $f, fn() => $f++, fn() => --$f, fn() => $f /= 2, fn() => (int) $f, fn() => (float) $f, fn() => intval($f), fn() => [] + $f,
];
foreach ($asNumber as $case => $use) {
    throws($use, Error::class, 'Cannot use curried strpos(..., "f") as a number, *; it still needs string $haystack');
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

foreach (all_kinds() as $case => $make) {
    [$f] = $make(fn(...$any) => 0);
    same([$f == $f, $f == true, true == $f, (bool) $f, $f xor false], [true, true, true, true, true]);
    same([$f == 1, 'a' == $f, $f == null, $f == false, !$f, $f < 1.5, $f == [], $f == clone $f, $f == strlen(...)], array_fill(0, 9, false));
    throws(fn() => "$f", Error::class, 'Cannot use * as a string, *; it still needs *');
}
done();
?>
--EXPECT--
ok
