--TEST--
One call site resolves a name afresh for each function, even at a reused address
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$targets = [fn($x, $y) => [$x, $y], fn($y, $x) => [$x, $y], fn(&$x, $y) => [$x, $y], fn($y, &$x) => [$x, $y]];
foreach ([...$targets, ...$targets] as $target) {
    same(curry($target)(y: 2)(1), [1, 2]);
    same(curry($target)->__invoke(y: 2)(1), [1, 2]);
}
// The code of each closure is freed before the next is compiled.
for ($i = 0; $i < 50; $i++) {
    same(curry(eval("return fn(\$p$i) => 0;"))->missing(), ["p$i"]);
}
done();
?>
--EXPECT--
ok
