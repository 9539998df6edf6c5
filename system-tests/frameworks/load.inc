<?php

require_once __DIR__ . '/../../php-tests/support/check.inc';

// The frameworks lag behind the newest PHP's deprecations.
error_reporting(E_ALL & ~E_DEPRECATED);
set_include_path(getenv('CURRY_FRAMEWORKS'));

/** The use gets a function that wraps a closure. It must give the expected value with no wrapper, and with each one. */
function agree($name, $expected, Closure $use)
{
    $wrappers = [
        'plain' => fn($closure) => $closure,
        'pipe' => pipe(...),
        'curry' => curry(...),
        'partial' => partial_left(...),
        'nested' => fn($closure) => compose(partial(curry($closure))),
    ];
    foreach ($wrappers as $wrapper => $wrap) {
        $GLOBALS['case'] = "$name, $wrapper";
        same($use($wrap), $expected);
    }
}
