--TEST--
No request gets the f(?) that an earlier one compiled, and a hot one changes nothing
--SKIPIF--
<?php

PHP_VERSION_ID >= 80600 or print 'skip needs PHP 8.6';
?>
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$page = tempnam(sys_get_temp_dir(), 'curry');
file_put_contents($page, <<<'PHP'
    <?php
    function apply(Closure $f) { return $f(?, 1); }
    $targets = [
        'int' => [fn(int &$n, $by) => $n += $by, 1],
        'array' => [fn(array &$list, $item) => $list[] = $item, []],
        'string' => [fn(string $text, $times) => $text, 'a'],
    ];
    [$target, $value] = $targets[$_GET['type']];
    $plain = [fn($a, $b) => 1, fn($b, $a) => 2, fn($c, $d) => 3, fn($d, $c) => 4, fn($e, $f) => 5, fn($f, $e) => 6];
    for ($i = 0; $i < $_GET['rounds']; $i++) {
        apply($plain[$i % 6])(0);
    }
    $applied = apply(curry($target));
    $applied($value);
    echo (new ReflectionFunction($applied))->getParameters()[0]->getType(), json_encode($value);
    PHP);
$settings = opcache_settings() + ['opcache.jit' => 'tracing', 'opcache.jit_buffer_size' => '16M'];
$command = 'exec ' . php_command($settings) . ' -S 127.0.0.1:0 ' . escapeshellarg($page);
$server = proc_open($command, [2 => ['pipe', 'w']], $pipes);
preg_match('~http://127.0.0.1:\d+~', fgets($pipes[2]), $address);
$context = stream_context_create(['http' => ['ignore_errors' => true]]);
foreach ([0, 0, 3000, 3000] as $rounds) {
    foreach (['int' => 'int2', 'array' => 'array[1]', 'string' => 'string"a"'] as $type => $expected) {
        $case = "a request gets its own $type parameter, after $rounds plain calls";
        same(file_get_contents("$address[0]/?type=$type&rounds=$rounds", context: $context), $expected);
    }
}
proc_terminate($server);
proc_close($server);
unlink($page);
done();
?>
--EXPECT--
ok
