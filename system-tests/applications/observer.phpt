--TEST--
After a timeout, a profiler can still walk the frames above the target
--FILE--
<?php

require __DIR__ . '/load.inc';

$observer = tempnam(sys_get_temp_dir(), 'curry');
$includes = exec(escapeshellarg(getenv('PHP_CONFIG')) . ' --includes');
system(
    "cc -shared -fPIC -D_GNU_SOURCE $includes -o " . escapeshellarg($observer)
        . ' ' . escapeshellarg(__DIR__ . '/observer.c'),
);

$prelude = '<?php function target(...$any) { while (true); }
    class Slow { public function __construct() { target(); } }
    function report() { CALL; }';
$calls = [
    'a stage over an array' => 'Curry\map(target(...))([1])',
    'a lazy stage' => '[...Curry\filter(target(...))(new ArrayIterator([1]))]',
    'a fold' => 'Curry\reduce(target(...))([1])',
    'a default' => 'curry(fn($slow = new Slow(), $b = 0) => 0, b: 1)()',
];
$settings = ['extension' => [getenv('CURRY_MODULE'), $observer], 'max_execution_time' => 1];
foreach ($calls as $case => $call) {
    $output = run_php(str_replace('CALL', $call, $prelude) . 'report();', $settings);
    same(preg_match('/Maximum execution time.*\[target\].*\[report\] \[status 255\]$/s', $output) ?: $output, 1);
}
$case = 'a default in a shutdown function';
$output = run_php(
    str_replace('CALL', '', $prelude)
        . 'register_shutdown_function(curry(fn($slow = new Slow(), $b = 0) => 0, b: 1));',
    $settings,
);
same(preg_match('/Maximum execution time.*\[status 255\]$/s', $output) ?: $output, 1);
unlink($observer);
done();
?>
--EXPECT--
ok
