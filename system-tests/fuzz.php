<?php

// Runs the random tests for a quarter of a minute, from the seed that it is given.

require __DIR__ . '/../php-tests/support/operations.inc';
require __DIR__ . '/../php-tests/support/comparisons.inc';
require __DIR__ . '/../php-tests/support/phases.inc';

[$operations, $comparisons, $end, $first] = [new Operations(), new Comparisons(), time() + 15, (int) $argv[1]];
for ($seed = $first; time() < $end; $seed++) {
    $operations->round($seed);
    $comparisons->round($seed);
    if ($seed % 500 === 0 && extension_loaded('Zend OPcache')) {
        Phases::check($seed, $seed % 1000 ? 'function' : 'tracing');
    }
}
printf("Seeds %d to %d: %d operations returned, %d threw\n", $first, $seed - 1, ...array_values($operations->counts));
(new Operations())->leaveUntilShutdown($first);
