--TEST--
A warning under a function that has no caller is the one that the plain closure gives
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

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
        stream_filter_append($stream = fopen('boasting://', 'w'), in_array('zlib.deflate', stream_get_filters()) ? 'zlib.deflate' : 'convert.base64-encode');
        fwrite($stream, 'a');
        return $stream;
    }
    $target = function (...$any) { $local = opened(); echo 'ran'; };
    PHP;
$places = ['register_shutdown_function(%s);', 'set_exception_handler(%s); throw new Exception();'];
foreach ($places as $place) {
    $direct = run_php($prelude . sprintf($place, '$target'));
    same(str_contains($direct, 'wrote 5 bytes more data than requested'), true);
    foreach (['curry($target)', 'pipe($target)', 'Curry\negate($target)'] as $case) {
        same(run_php($prelude . sprintf($place, $case)), $direct);
    }
    $case = 'a result between stages';
    same(preg_match('/wrote 5 bytes more[^[]*$/', run_php($prelude . sprintf($place, 'pipe(fn(...$any) => opened(), "is_resource")'))), 1);
}
$case = 'a default that throws';
same(str_contains(run_php('<?php register_shutdown_function(curry(fn($a = ABSENT, $b = 0) => 0, b: 1));'), 'Uncaught Error: Undefined constant "ABSENT"'), true);
$case = 'the trace';
same(run_php('<?php register_shutdown_function(curry(fn() => print count(debug_backtrace())));'), '1');
done();
?>
--EXPECT--
ok
