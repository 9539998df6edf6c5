--TEST--
memory_limit and max_execution_time strike as usual, and shutdown functions still run
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';

$prelude = '<?php require ' . var_export(__DIR__ . '/../support/kinds.inc', true) . ';
    register_shutdown_function(curry("printf", "[%s]"), "shutdown");
    $doubled = fn($f) => array_reduce(range(1, 60), fn($f) => pipe($f, $f), $f);';
$endless = [
    'inside_every_kind(function (...$any) { while (true); });' => 'Maximum execution time',
    '$doubled("abs")(1);' => 'Maximum execution time',
    '$doubled(pipe())(1);' => 'Maximum execution time',
    'pipe(...array_fill(0, 50000, "str_rot13"), ...array_fill(0, 50000, "str_shuffle"))'
        . '(str_repeat("a", 1 << 20));' => 'Maximum execution time',
    'iterator_count(Curry\filter()(new InfiniteIterator(new ArrayIterator([0]))));' => 'Maximum execution time',
    'Curry\reduce("max")(new InfiniteIterator(new ArrayIterator([0])));' => 'Maximum execution time',
    'Curry\map("str_rot13")(array_fill(0, 200000, str_repeat("a", 1 << 20)));' => 'Allowed memory size',
    'Curry\flat_map(Curry\always(new InfiniteIterator(new ArrayIterator([0]))))([1]);' => 'Allowed memory size',
    'inside_every_kind(fn(...$any) => str_repeat("a", 1 << 30));' => 'Allowed memory size',
    'pipe(...array_fill(0, 100, "base64_encode"))("a");' => 'Allowed memory size',
    'pipe(...array_fill(0, 900000, "abs"));' => 'Allowed memory size',
    'pipe(...array_fill(0, 300000, [new Relay(), "magic"]));' => 'Allowed memory size',
    'Curry\memoize("count")(array_fill(0, 200000, [&$read_each_time, ...range(1, 5000)]));' => 'Maximum execution time',
    'for ($f = "abs";;) $f = pipe($f, "abs");' => 'Allowed memory size',
    'for ($all = [];;) $all[] = curry("max", ...range(1, 1000));' => 'Allowed memory size',
    'for ($f = Curry\memoize("abs"), $i = 0;; $i++) $f($i);' => 'Allowed memory size',
];
foreach ($endless as $case => $expected) {
    $settings = ['memory_limit' => '32M', 'max_execution_time' => $expected === 'Allowed memory size' ? 0 : 1];
    $output = run_php($prelude . $case, $settings, 'USE_ZEND_ALLOC=1');
    same(preg_match("/^Fatal error: $expected .*\n?\[shutdown\] \[status 255\]$/", $output) ?: $output, 1);
}
done();
?>
--EXPECT--
ok
