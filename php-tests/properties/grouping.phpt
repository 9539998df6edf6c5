--TEST--
Every grouping and placeholder order equals the direct call
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

mt_srand(2);
$target = fn($a, $b, $c, $d, $e) => [$a, $b, $c, $d, $e];
for ($round = 0; $round < scaled(4000); $round++) {
    $fromRight = $round % 2;
    $case = ($fromRight ? 'curry_right' : 'curry') . ", round $round";
    $open = ['a' => 1, 'b' => null, 'c' => 'three', 'd' => [4], 'e' => 5.0];
    $result = $fromRight ? curry_right($target) : curry($target);
    $open = $fromRight ? array_reverse($open) : $open;
    while ($open) {
        $arguments = [];
        foreach (array_slice($open, 0, mt_rand(1, count($open))) as $name => $value) {
            $arguments[] = mt_rand(0, 2) ? $value : __();
            if (end($arguments) !== __()) {
                unset($open[$name]);
            }
        }
        if ($open && !mt_rand(0, 3)) {
            $name = array_rand($open);
            $arguments[$name] = $open[$name];
            unset($open[$name]);
        }
        $result = $result(...$arguments);
    }
    same($result, $target(1, null, 'three', [4], 5.0));
}
done();
?>
--EXPECT--
ok
