<?php

// PHP 8.6 knows an f(?) by its address, which freed code hands on to other code.
// right: 13321332
// fault: [123]{8}

$pair = fn($a, $b) => "$a$b";
$results = '';
foreach (['1, ?', '?, 2', '1, ?', '?, 2'] as $arguments) {
    $results .= eval("return \$pair($arguments)(3);");
}
echo $results;
