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
same($operations->counts['returned'] > $operations->counts['threw'], true);
done();
?>
--EXPECT--
ok
