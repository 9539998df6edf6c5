--TEST--
A warning under a function that has no caller is the one that the plain closure gives
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';

$prelude = <<<'PHP'
    <?php
    class Boasting
    {
        public $context;
        function stream_open() { return true; }
        function stream_write($data) { return strlen($data) + 5; }
    }
    stream_wrapper_register('boasting', 'Boasting');
    function opened() {
        $filter = in_array('zlib.deflate', stream_get_filters()) ? 'zlib.deflate' : 'convert.base64-encode';
        stream_filter_append($stream = fopen('boasting://', 'w'), $filter);
        fwrite($stream, 'a');
        return $stream;
    }
    $target = function (...$any) { $local = opened(); echo 'ran'; };
    PHP;
$places = [
    'a shutdown function' => 'register_shutdown_function(%s);',
    'an exception handler' => 'set_exception_handler(%s); throw new Exception();',
];
foreach ($places as $name => $place) {
    $case = "the plain closure as $name";
    $direct = run_php($prelude . sprintf($place, '$target'));
    same(str_contains($direct, 'wrote 5 bytes more data than requested'), true);
    foreach (['curry($target)', 'pipe($target)', 'Curry\negate($target)'] as $function) {
        $case = "$function as $name";
        same(run_php($prelude . sprintf($place, $function)), $direct);
    }
    $case = "a result between the stages of $name";
    $output = run_php($prelude . sprintf($place, 'pipe(fn(...$any) => opened(), "is_resource")'));
    same(preg_match('/wrote 5 bytes more[^[]*$/', $output), 1);
}

// A process has one exception handler, but any number of shutdown functions.
$script = 'require ' . var_export(__DIR__ . '/../support/kinds.inc', true) . ';' . <<<'PHP'
    $target = function (...$any) { $local = opened(); echo count(debug_backtrace()) > 1 ? 'called' : 'ran'; };
    register_shutdown_function($target);
    foreach (calling_kinds() as $make) {
        [$function, $arguments] = $make($target);
        register_shutdown_function('printf', '|');
        register_shutdown_function($function, ...array_values($arguments));
    }
    PHP;
$outputs = array_map('trim', explode('|', run_php($prelude . $script)));
$direct = array_shift($outputs);
foreach (array_keys(calling_kinds()) as $index => $kind) {
    $case = "$kind as a shutdown function";
    $output = $outputs[$index] ?? '';
    // The warning names a stage, as it does array_map, and an entry's own method or closure.
    $hasCaller = str_starts_with($output, 'called') || str_contains($output, 'Curry\{stage}(): ');
    same(preg_match('/wrote 5 bytes more[^[]*$/', $output) ?: $output, 1);
    $hasCaller || same($output, $direct);
}

$case = 'a default that throws';
$output = run_php('<?php register_shutdown_function(curry(fn($a = ABSENT, $b = 0) => 0, b: 1));');
same(str_contains($output, 'Uncaught Error: Undefined constant "ABSENT"'), true);

$case = 'the trace';
same(run_php('<?php register_shutdown_function(curry(fn() => print count(debug_backtrace())));'), '1');
done();
?>
--EXPECT--
ok
