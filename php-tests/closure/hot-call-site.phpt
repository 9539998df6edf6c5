--TEST--
A hot call site takes plain closures and curried functions in turn
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

function apply(Closure $function, $value)
{
    return $function($value);
}

function apply_by_reference(Closure $function, &$value)
{
    $function($value);
}

$plain = [fn($n) => $n + 1, fn($n) => 1 + $n, fn($n) => $n + 2 - 1, fn($n) => ++$n, fn($n) => $n - -1];
$ours = [curry(fn($a, $b) => $a + $b, 1), pipe($plain[0]), curry(fn(&$n) => $n + 1)];
foreach ([$plain, [...$plain, ...$ours], $ours] as $functions) {
    for ($i = $total = 0; $i < 3000; $i++) {
        $total = apply($functions[$i % count($functions)], $total);
    }
    same($total, 3000);
}
for ($i = $total = 0; $i < 3000; $i++) {
    apply_by_reference($i % 3 ? curry(fn($n) => $n++) : curry(fn(&$n) => $n++), $total);
}
same($total, 1000);
$weak = WeakReference::create($ours[0]);
unset($ours, $functions);
same($weak->get(), null);
done();
?>
--EXPECT--
ok
