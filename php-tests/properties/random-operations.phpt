--TEST--
Random operations with misbehaving callbacks neither crash nor leak
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

require __DIR__ . '/../support/operations.inc';

$operations = new Operations();
for ($seed = 0; $seed < scaled(2000); $seed++) {
    $operations->round($seed);
}
$case = 'most operations return';
same($operations->counts['returned'] > $operations->counts['threw'], true);

$case = 'until shutdown';
same(run_checked_php('<?php require ' . var_export(__DIR__ . '/../support/operations.inc', true) . ';
    for ($seed = 0; $seed < 10 + scaled(200); $seed++) {
        (new Operations())->leaveUntilShutdown($seed);
    }
    echo "left";'), 'left');
done();
?>
--EXPECT--
ok
