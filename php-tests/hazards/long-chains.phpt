--TEST--
Chains of a million links are built, called and freed, in proportional memory
--INI--
memory_limit=-1
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$next = fn($n) => $n + 1;
$links = [
    'pipe' => [fn($f) => pipe($f, $next), 1],
    'pipe, from the front' => [fn($f) => pipe($next, $f), 1],
    'compose' => [fn($f) => compose($next, $f), 1],
    'curry' => [fn($f) => curry($f), 0],
];
foreach ($links as $case => [$link, $gain]) {
    $bytes = [];
    foreach ([scaled(100000), scaled(1000000)] as $count) {
        $before = memory_get_usage();
        for ($chain = $next, $i = 0; $i < $count; $i++) {
            $chain = $link($chain);
        }
        $bytes[] = max(memory_get_usage() - $before, 100000);
        same([$chain(0), $chain->missing(), strlen($chain->describe()) < 200], [1 + $count * $gain, ['n'], true]);
        unset($chain);
    }
    same($bytes[1] <= 12 * $bytes[0], true);
}
done();
?>
--EXPECT--
ok
