--TEST--
A call that is given up half-way reads nothing of a function that has gone
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$target = fn(&$list, $item) => $item;
$fail = fn() => throw new LogicException();
for ($i = 0; $i < 100; $i++) {
    throws(fn() => curry($target)($list, $fail()), LogicException::class, '');
    throws(fn() => pipe($target)->__invoke(item: new ArrayObject([curry($target)]), list: $fail()), LogicException::class, '');
    $pending = (fn() => curry($target)($list, yield))();
    $pending->current();
    unset($pending);
}
same(growth(fn() => caught(fn() => curry($target)($list, $fail())), scaled(20000)), 0);
done();
?>
--EXPECT--
ok
