--TEST--
Chains of a million links are built, called and freed, in proportional memory
--INI--
memory_limit=-1
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$next = fn($n) => $n + 1;
// Only these kinds join into one flat chain. The others nest, as in deep-nests.phpt and recursion.phpt.
$links = [
    'pipe' => [fn($f) => pipe($f, $next), 1],
    'pipe, from the front' => [fn($f) => pipe($next, $f), 1],
    'compose' => [fn($f) => compose($next, $f), 1],
    'curry' => [fn($f) => curry($f), 0],
];
foreach ($links as $name => [$link, $gain]) {
    $bytes = [];
    foreach ([scaled(100000), scaled(1000000)] as $count) {
        $case = "$name, $count links";
        $before = memory_get_usage();
        for ($chain = $next, $i = 0; $i < $count; $i++) {
            $chain = $link($chain);
        }
        $bytes[] = max(memory_get_usage() - $before, 100000);
        same($chain(0), 1 + $count * $gain);
        same($chain->missing(), ['n']);
        same(strlen($chain->describe()) < 200, true);
        unset($chain);
    }
    $case = "$name: memory grows in proportion";
    same($bytes[1] <= 12 * $bytes[0], true);
}
done();
?>
--EXPECT--
ok
