--TEST--
A call site that the JIT has compiled for plain closures changes nothing
--SKIPIF--
<?php

PHP_VERSION_ID >= 80500 || is_file(getenv('CURRY_EXTENSION_DIR') . '/opcache.so') or print 'skip needs opcache';
?>
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$script = <<<'PHP'
    <?php
    function apply(Closure $c) { return $c(b: 2, c: 3); }
    function change(Closure $c) { $cell = 1; $c(c: 3, b: $cell); return $cell; }
    $plain = [
        fn($b, $c) => 1, fn($c, $b) => 2, fn($b, $c, $d = 0) => 3, fn($c, $b, $d = 0) => 4,
        fn($d = 0, $b = 0, $c = 0) => 5, fn(...$all) => 6,
    ];
    $ask = fn() => json_encode([
        apply(combine(fn($b, $c) => $b - $c, fn($c, $b) => $b - $c)),
        apply(curry(fn($a, $b, $c) => "$a$b$c"))(1),
        apply(curry(fn($a, &$b, $c) => "$a$b$c"))(1),
        apply(curry(fn(&$b, $a, $c) => "$a$b$c"))(1),
        change(pipe(fn($c, &$b) => $b += $c)),
        change(curry(fn($a, &$b, $c) => $b += $c, 0)),
        change(pipe(fn($c, $b) => $b += $c)),
    ]);
    $answers = [$ask()];
    for ($round = 0; $round < 20; $round++) {
        for ($i = 0; $i < 600; $i++) {
            apply($plain[$i % 6]) + change($plain[$i % 6]);
        }
        $answers[] = $ask();
    }
    echo implode("\n", array_unique($answers)), memory_get_peak_usage() < 8 << 20 ? '' : ' with too much memory';
    PHP;
foreach (['tracing', 'function'] as $mode) {
    $case = "names and references reach their parameters under the $mode JIT";
    $settings = opcache_settings() + ['opcache.jit' => $mode, 'opcache.jit_buffer_size' => '16M'];
    same(run_php($script, $settings), '[[-1,-1],"123","123","123",4,4,1]');
}
done();
?>
--EXPECT--
ok
