--TEST--
With Xdebug or pcov, results are right and the target shows in traces and coverage
--FILE--
<?php

require __DIR__ . '/load.inc';

$script = '<?php require ' . var_export(__DIR__ . '/../../php-tests/support/kinds.inc', true) . ';
    function target(...$any) {
        $GLOBALS["seen"][] = function_exists("xdebug_info") && ini_get("xdebug.mode") === "develop"
            ? array_slice(array_column(xdebug_get_function_stack(), "function"), -1)[0]
            : debug_backtrace()[0]["function"];
        return "result";
    }
    START;
    foreach (calling_kinds() as $make) {
        [$function, $arguments] = $make(target(...));
        $function(...$arguments);
        ob_start();
        var_dump($function, caught(fn() => $function(unknown: 1, other: 2) . ""));
        ob_end_clean();
    }
    array_map(curry("abs"), [1]);
    curry("preg_match", "/b/")(matches: $found, subject: "abc");
    echo implode(array_unique($seen)), " ", pipe(curry("str_repeat", __(), 2), "strrev")("ab"), " $found[0] ", END;';
$tools = [
    'develop' => ['', '"shown"'],
    'coverage' => ['xdebug_start_code_coverage()', 'xdebug_get_code_coverage()[__FILE__][6] > 0 ? "shown" : ""'],
    'trace' => [
        '$file = xdebug_start_trace()',
        'str_contains(file_get_contents(xdebug_stop_trace()), "-> strrev(") && unlink($file) ? "shown" : ""',
    ],
    'pcov' => ['pcov\start()', 'pcov\collect()[__FILE__][6] > 0 ? "shown" : ""'],
];
foreach ($tools as $case => [$start, $end]) {
    $settings = $case === 'pcov'
        ? ['extension' => [unpacked_extension('pcov'), getenv('CURRY_MODULE')], 'pcov.directory' => sys_get_temp_dir()]
        : ['zend_extension' => unpacked_extension('xdebug'), 'xdebug.mode' => $case, 'xdebug.use_compression' => 0];
    same(run_php(strtr($script, ['START' => $start, 'END' => $end]), $settings), 'target baba b shown');
}
done();
?>
--EXPECT--
ok
