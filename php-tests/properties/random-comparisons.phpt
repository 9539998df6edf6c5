--TEST--
Random calls through wrappers have the outcome of the direct call
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

require __DIR__ . '/../support/comparisons.inc';

$comparisons = new Comparisons();
for ($seed = 0; $seed < scaled(20000); $seed++) {
    $comparisons->round($seed);
}
$case = 'every sort of outcome came up often';
same(min($comparisons->counts) > scaled(4000), true);

$script = '<?php require ' . var_export(__DIR__ . '/../support/comparisons.inc', true) . ';
    $handler = fn($seed) => (new Comparisons())->handler($seed, DEPTH, fn($seen) => print json_encode($seen));
    set_exception_handler($handler(SEED));
    register_shutdown_function($handler(SEED + 1), 1);
    register_shutdown_function($handler(SEED + 2), 1, new ArrayObject());
    throw new LogicException();';
// A pipe moves its stage's frame to where it was made, and puts a named frame in its place.
$undoPipes = function ($output) {
    $twoFrames = '/^#\d+ \S+: (.*)\n(#\d+ .*: )Curry.\{compose stage 2\}\(\)$/m';
    do {
        $output = preg_replace($twoFrames, '$2$1', $output, 1, $count);
    } while ($count);
    return preg_replace('/^#\d+/m', '#', $output);
};
for ($seed = 0; $seed < 3 + scaled(30); $seed++) {
    $case = "handlers, seed $seed";
    $run = fn($depth) => $undoPipes(run_php(strtr($script, ['SEED' => $seed, 'DEPTH' => $depth])));
    same($run(3), $run(0));
}
done();
?>
--EXPECT--
ok
