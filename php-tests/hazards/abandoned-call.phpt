--TEST--
A call that is given up half-way reads nothing of a function that has gone
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';

$target = fn(&$list, $item) => $item;
$fail = fn() => throw new LogicException();
for ($i = 0; $i < 100; $i++) {
    $case = 'an argument throws after a reference';
    throws(fn() => curry($target)($list, $fail()), LogicException::class, '');

    $case = 'a named argument of __invoke throws';
    throws(
        fn() => pipe($target)->__invoke(item: new ArrayObject([curry($target)]), list: $fail()),
        LogicException::class,
        '',
    );

    $case = 'a generator is dropped among the arguments';
    $pending = (fn() => curry($target)($list, yield))();
    $pending->current();
    unset($pending);
}
$case = 'abandoned calls leave no memory behind';
same(growth(fn() => caught(fn() => curry($target)($list, $fail())), scaled(20000)), 0);

$list = [];
foreach (all_kinds() as $kind => $make) {
    $fresh = fn() => $make((fn($probe) => fn(...$any) => $probe)(new Probe()))[0];

    $case = "$kind: an argument throws";
    throws(fn() => $fresh()($list, new Probe(), $fail()), LogicException::class, '');
    same(Probe::$alive, 0);

    $case = "$kind: an argument of __invoke throws";
    throws(fn() => $fresh()->__invoke($list, new Probe(), $fail()), LogicException::class, '');
    same(Probe::$alive, 0);

    $case = "$kind: a generator is dropped among the arguments";
    $pending = (fn() => $fresh()($list, yield))();
    $pending->current();
    unset($pending);
    same(Probe::$alive, 0);
}
done();
?>
--EXPECT--
ok
