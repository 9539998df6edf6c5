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
$mixes = ['plain closures' => $plain, 'both sorts' => [...$plain, ...$ours], 'curried functions' => $ours];
foreach ($mixes as $mix => $functions) {
    $case = "every call counts at a site that takes $mix";
    for ($i = $total = 0; $i < 3000; $i++) {
        $total = apply($functions[$i % count($functions)], $total);
    }
    same($total, 3000);
}

$case = 'the site passes a reference only to a function that takes one';
for ($i = $total = 0; $i < 3000; $i++) {
    apply_by_reference($i % 3 ? curry(fn($n) => $n++) : curry(fn(&$n) => $n++), $total);
}
same($total, 1000);

$case = 'the site keeps no function alive';
$weak = WeakReference::create($ours[0]);
unset($ours, $mixes, $functions);
same($weak->get(), null);
done();
?>
--EXPECT--
ok
