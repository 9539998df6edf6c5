--TEST--
A cached or preloaded script gives __() the meaning that it has in each run
--FILE--
<?php

require __DIR__ . '/load.inc';

mkdir($directory = sys_get_temp_dir() . '/curry-opcache-' . getmypid());
file_put_contents("$directory/library.php", '<?php namespace App;
    class Asks { static function all() { return [__(), \__(), (fn() => __())(), eval("return __();")]; } }
    function report() {
        echo implode(" ", array_map(fn($v) => $v->name ?? $v, Asks::all())), " ", curry("intdiv", 8)(2);
    }');
file_put_contents("$directory/own.php", '<?php function __() { return "own"; }');
file_put_contents("$directory/preload-own.php", '<?php require "library.php"; require "own.php"; pipe("abs")(1);');
$run = fn($code, $settings) => run_php("<?php chdir('$directory'); $code App\\report();", $settings + [
    'zend_extension' => 'opcache',
    'opcache.enable_cli' => 1,
    'opcache.file_update_protection' => 0,
    'opcache.preload_user' => trim(shell_exec('id -un')),
]);
$load = "require '$directory/library.php';";
$caches = [
    'shared memory' => [],
    'JIT' => ['opcache.jit' => 'function', 'opcache.jit_buffer_size' => '16M'],
    'file cache' => [
        'opcache.file_cache' => $directory,
        'opcache.file_cache_only' => 1,
        'opcache.validate_timestamps' => 0,
    ],
];
foreach ($caches as $case => $settings) {
    same($run($load, $settings), 'Hole Hole Hole Hole 4');
    same($run("$load require 'own.php';", $settings), 'own own own own 4');
    same($run($load . 'eval("namespace App; function __() { return \'app\'; }");', $settings), 'app Hole app Hole 4');
    $ownCurry = 'function curry() { return fn() => "mine"; }';
    same($run("$ownCurry $load require 'own.php';", $settings + ['curry.globals' => 0]), 'own own own own mine');
}
$case = 'file cache';
same(count(glob("$directory/*$directory/library.php.bin")), 2);

$case = 'preloading';
same($run('', ['opcache.preload' => "$directory/library.php"]), 'Hole Hole Hole Hole 4');
same($run('require "own.php";', ['opcache.preload' => "$directory/library.php"]), 'own own own own 4');
same($run('', ['opcache.preload' => "$directory/preload-own.php"]), 'own own own own 4');
exec('rm -r ' . escapeshellarg($directory));
done();
?>
--EXPECT--
ok
