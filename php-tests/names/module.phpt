--TEST--
The module names itself, and can be loaded late
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$case = 'the version is that of the crate';
preg_match('/^version = "(.*)"/m', file_get_contents(__DIR__ . '/../../Cargo.toml'), $match);
same(phpversion('curry'), $match[1]);

$case = 'phpinfo() shows the version and the hooks';
ob_start();
(new ReflectionExtension('curry'))->info();
$info = ob_get_clean();
same(str_contains($info, "Version => $match[1]"), true);
preg_match_all('/^(Compiler|Cycle collector|Closure|Reflection\w+) => \w+ /m', $info, $hooks);
same(count($hooks[1]), 7);

$case = 'no list shows the function behind __()';
same(preg_grep('/placeholder/', get_defined_functions()['internal']), []);
same(preg_grep('/placeholder/', get_extension_funcs('curry')), []);

$case = 'common names are not taken globally';
same(array_filter(['tap', 'once', 'flip', 'identity', 'memoize', 'method'], 'function_exists'), []);

if (!PHP_ZTS) {
    $case = 'dl() can load the module';
    $late = ['extension' => [], 'extension_dir' => dirname(getenv('CURRY_MODULE'))];
    same(run_php('<?php dl("curry.so"); echo eval("return curry(\'intdiv\', __(), 2)(8);");', $late), '4');
}
done();
?>
--EXPECT--
ok
