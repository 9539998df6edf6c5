--TEST--
Only the output that a proof expects of its fault exempts a test
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$verdict = fn($code) => run_php(sprintf(
    '<?php require %s; echo json_encode(shows_fault(%s));',
    var_export(__DIR__ . '/../support/php-faults.inc', true),
    var_export("<?php\n// right: 1000\n// fault: 9\\d\\d\n$code", true),
));

$case = 'the right output, and that of the fault';
same([$verdict('echo 1000;'), $verdict('echo 990;')], ['false', 'true']);

foreach (['echo 1000', 'missing();', 'echo 1000, $undefined;', 'echo 12;', 'echo 990; exit(1);', ''] as $case) {
    same(preg_match('/^A proof printed neither .* \[status 2\]$/s', $verdict($case)), 1);
}
done();
?>
--EXPECT--
ok
