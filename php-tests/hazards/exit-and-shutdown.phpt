--TEST--
A target may exit, and functions still work during shutdown
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';

$kinds = calling_kinds();
$ran = 0;
$runAll = function () use ($kinds, &$ran) {
    foreach ($kinds as $make) {
        [$function, $arguments] = $make(function (...$any) use (&$ran) {
            $ran++;
        });
        $function(...$arguments);
    }
};
foreach ($kinds as $make) {
    [$function, $arguments] = $make(function (...$any) use (&$ran) {
        $ran++;
    });
    array_is_list($arguments) ? register_shutdown_function($function, ...$arguments) : $function(...$arguments);
}
$late = new Probe($runAll);
ob_start(function ($output) use ($runAll, $kinds, &$ran) {
    $runAll();
    return $output . ($ran === 3 * count($kinds) ? 'all ran' : "only $ran ran");
});

// Each kind runs the next, and the innermost exits.
$nest = fn(...$any) => exit("exited\n");
foreach ($kinds as $make) {
    [$function, $arguments] = $make($nest);
    $nest = fn(...$any) => [$function(...$arguments), print 'went on'];
}
$nest();
?>
--EXPECT--
exited
all ran
