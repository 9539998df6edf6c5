--TEST--
A call disturbs nothing around it in any mode of the JIT
--SKIPIF--
<?php

PHP_VERSION_ID >= 80500 || is_file(getenv('CURRY_EXTENSION_DIR') . '/opcache.so') or print 'skip needs opcache';
?>
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$loopInArgument = <<<'PHP'
    <?php
    function count_above(array $numbers, int $least): int {
        for ($size = count($numbers), $found = 0, $i = 0; $i < $size; $i++) {
            if ($numbers[$i] > $least) $found++;
        }
        return $found;
    }
    $show = curry('printf', '%d found', __());
    $show(count_above([4, 50, 60, $argc], 10));
    PHP;
$thenAnInvokable = <<<'PHP'
    <?php
    function triple($n) { static $factor = 3; return $n * $factor; }
    function total(callable $f): int {
        for ($sum = 0, $i = 0; $i < 200; $i++) { $f($i); $sum += $i; }
        return $sum;
    }
    echo total(pipe(fn($n) => $n)), ' ', total(new class { function __invoke($n) { return triple($n); } });
    PHP;
$signal = <<<'PHP'
    <?php
    pcntl_signal(SIGUSR1, fn() => print 'handler');
    $say = curry('printf', '%s ');
    exec('kill -USR1 ' . getmypid());
    $say('one');
    $say('two');
    pcntl_signal_dispatch();
    PHP;
foreach (['off', 'tracing', 'function'] as $mode) {
    $settings = jit_settings($mode) + ['max_execution_time' => 20];

    $case = "a loop in an argument keeps its variables, with opcache.jit=$mode";
    same(run_php($loopInArgument, $settings), '2 found');

    $case = "an invokable object follows our function at a hot call site, with opcache.jit=$mode";
    same(run_php($thenAnInvokable, $settings), '19900 19900');

    if (function_exists('pcntl_signal')) {
        $case = "a signal handler waits for its dispatch, with opcache.jit=$mode";
        same(run_php($signal, $settings), 'one two handler');
    }
}

$compiled = <<<'PHP'
    <?php
    function free() { return opcache_get_status(false)['jit']['buffer_free'] ?? 0; }
    function is_compiled() {
        for ($before = free(), $sum = 0, $i = 0; $i < 1000; $i++) { $sum += $i; }
        return free() < $before;
    }
    $show = pipe('json_encode');
    PHP;
$alone = run_php("$compiled echo json_encode(is_compiled());", jit_settings());

$case = 'a loop is compiled after a call';
same(run_php("$compiled \$show(0); echo json_encode(is_compiled());", jit_settings()), $alone);

$case = 'a loop in an argument is compiled, except where the manual says that it is not';
$isHeldBack = PHP_VERSION_ID >= 80500 && PHP_VERSION_ID < 80509;
same(run_php("$compiled echo \$show(is_compiled());", jit_settings()), $isHeldBack ? 'false' : $alone);
done();
?>
--EXPECT--
ok
