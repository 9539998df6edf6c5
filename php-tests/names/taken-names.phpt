--TEST--
A file that declares one of the global names gets one line in the error log
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

/** What a script prints, and the extension's lines in its error log. */
function run_logged($code, array $settings = [])
{
    $log = tempnam(sys_get_temp_dir(), 'log');
    $output = run_php("<?php $code", $settings + ['log_errors' => 1, 'error_log' => $log]);
    preg_match_all('/^\[.*?\] (curry: .*)/m', file_get_contents($log), $lines);
    unlink($log);
    return [$output, preg_replace('~^curry: \S*/curry\w+~', 'curry: script.php', $lines[1])];
}

function log_line($declared, $functions)
{
    return "curry: script.php declares $declared, which the curry extension already has. To use the application's own, "
        . 'set curry.globals=0' . ($functions ? ", or disable_functions=$functions," : '')
        . " in php.ini. The extension's own stay in the namespace Curry.";
}

$plain = 'function partial($name) { return "own"; } echo partial("header");';
$guarded = 'if (!function_exists("partial")) { function partial($name) { return "own"; } }
    echo is_string($result = partial("header")) ? $result : $result::class;';

$case = 'a plain declaration is logged';
[$output, $lines] = run_logged($plain);
same($lines, [log_line('partial()', 'partial')]);

$case = "a plain declaration is still PHP's fatal error";
same(preg_match('/^Fatal error: Cannot redeclare (function )?partial\(\)/', $output), 1);

$case = 'a declaration behind function_exists is logged';
[$output, $lines] = run_logged($guarded);
same($lines, [log_line('partial()', 'partial')]);

$case = "behind function_exists, the extension's function wins and nothing else is printed";
same($output, 'Curry\CurriedFunction');

$case = 'the error handler is not called, and there is no last error';
$watched = 'set_error_handler(fn() => print "handled"); eval("if (0) { function pipe() {} }");
    var_export(error_get_last());';
[$output, $lines] = run_logged($watched);
same($output, 'NULL');

$case = 'code in eval() is logged too';
same(count($lines), 1);

$case = 'with log_errors off, nothing is logged or printed';
same(run_logged($guarded, ['log_errors' => 0]), ['Curry\CurriedFunction', []]);

$logged = [
    'in the global namespace block' => ['namespace A {} namespace { function pipe() {} }', 'pipe()', 'pipe'],
    'in capitals' => ['if (0) { FUNCTION Pipe() {} }', 'Pipe()', 'pipe'],
    'by reference' => ['if (0) { function &pipe() {} }', 'pipe()', 'pipe'],
    'behind a comment' => ['if (0) { function /* own */ pipe() {} }', 'pipe()', 'pipe'],
    'inside a function' => ['function helpers() { function pipe() {} }', 'pipe()', 'pipe'],
    'with another' => ['if (0) { function pipe() {} function compose() {} }', 'pipe(), compose()', 'pipe,compose'],
    'as the class' => ['class CurriedFunction {}', 'CurriedFunction', null],
    'as the class, behind a test' => ['if (0) { class CurriedFunction {} }', 'CurriedFunction', null],
    'as an interface' => ['if (0) { interface CurriedFunction {} }', 'CurriedFunction', null],
];
foreach ($logged as $how => [$code, $declared, $functions]) {
    $case = "a name that is declared $how is logged in one line";
    same(run_logged($code)[1], [log_line($declared, $functions)]);
}

$harmless = [
    'a function in a namespace' => 'namespace App; function partial() {}',
    'a class in a namespace' => 'namespace App; class CurriedFunction {}',
    'a method' => 'class View { function partial() {} static function pipe() {} }',
    'an import' => 'use function Curry\partial; use Curry\CurriedFunction;',
    'a comment or a string' => '/* function partial() {} */ "function pipe() {}";',
    'a longer name' => 'function partial_view() {}',
    'a name that is only in Curry' => 'function map() {} function tap() {}',
    "an application's own __()" => 'function __() {}',
];
foreach ($harmless as $what => $code) {
    $case = "$what is not logged";
    same(run_logged($code), ['', []]);
}

foreach (['curry.globals' => '0', 'disable_functions' => 'partial'] as $setting => $value) {
    foreach (['plain' => $plain, 'guarded' => $guarded] as $how => $code) {
        $case = "with $setting=$value, a $how declaration wins and is not logged";
        same(run_logged($code, [$setting => $value]), ['own', []]);
    }

    $case = "with $setting=$value, Curry\\partial() is still there";
    same(run_logged("$plain echo Curry\\partial('abs')(-1);", [$setting => $value])[0], 'own1');
}

$disabled = ['disable_functions' => 'partial'];

$case = 'disable_functions leaves the other global names and the placeholder';
same(run_php('<?php echo pipe(curry("intdiv", __(), 2), partial_left("max", 1))(8);', $disabled), '4');

$case = "the application's own partial() gets its arguments as any function does";
$code = '<?php function partial(...$given) { return count($given); } echo partial("max", __(), 2);';
same(run_php($code, $disabled), '3');

$case = 'only the names that are still taken are logged';
same(run_logged('if (0) { function partial() {} function pipe() {} }', $disabled)[1], [log_line('pipe()', 'pipe')]);
done();
?>
--EXPECT--
ok
