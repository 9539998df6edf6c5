--TEST--
A long-running worker keeps nothing of the functions that it is done with
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';

$options = array_map(fn($n) => "o$n", range(0, 19));
$declare = fn($prefix) => implode(', ', array_map(fn($name) => "$prefix\$$name = 0", $options));
$jobs = [
    'by value' => eval("return fn(\$id, {$declare('')}) => \$id;"),
    'one reference' => eval("return fn(\$id, {$declare('')}, &\$log = null) => \$id;"),
    'all references' => eval("return fn(&\$id, {$declare('&')}) => \$id;"),
];
$subset = fn($i) => array_fill_keys(
    array_filter($options, fn($bit) => $i * 2654435761 >> $bit & 1, ARRAY_FILTER_USE_KEY),
    1,
);
$reflect = fn($function) => array_map(
    fn($parameter) => [$parameter->getAttributes(), "$parameter"],
    (new ReflectionFunction($function))->getParameters(),
);
foreach ($jobs as $case => $job) {
    same(growth(function ($i) use ($job, $subset, $reflect) {
        $partial = partial($job, $subset($i));
        $partial(id: $i);
        $partial->__invoke($i);
        $reflect(pipe($partial));
    }, scaled(10000)), 0);
}
// Each target has a signature that no other had.
$open = eval("return fn(\$id, \$second = 0, {$declare('')}, ...\$rest) => \$id;");
foreach (all_kinds() as $case => $make) {
    same(growth(fn($i) => $reflect($make(partial($open, $subset($i)))[0]), 10 + scaled(300)), 0);
}
$case = 'arities';
same(growth(fn($i) => signature(curry_fixed(1100 - $i, 'sscanf')), scaled(1000)), 0);
$case = 'names';
same(growth(fn($i) => curry(fn(&...$all) => 0, ...["name$i" => __()])->missing(), scaled(20000)), 0);
done();
?>
--EXPECT--
ok
