--TEST--
One call site resolves a name afresh for each function, even at a reused address
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$targets = [fn($x, $y) => [$x, $y], fn($y, $x) => [$x, $y], fn(&$x, $y) => [$x, $y], fn($y, &$x) => [$x, $y]];
foreach ([...$targets, ...$targets] as $turn => $target) {
    $case = "a name finds its place in each function, in turn $turn";
    same(curry($target)(y: 2)(1), [1, 2]);
    same(curry($target)->__invoke(y: 2)(1), [1, 2]);
}

$case = 'a closure that is compiled after another was freed has its own names';
for ($i = 0; $i < 50; $i++) {
    same(curry(eval("return fn(\$p$i) => 0;"))->missing(), ["p$i"]);
}
done();
?>
--EXPECT--
ok
