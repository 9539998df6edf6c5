<?php

require_once __DIR__ . '/../../php-tests/support/check.inc';

// The frameworks lag behind the newest PHP's deprecations.
error_reporting(E_ALL & ~E_DEPRECATED);
set_include_path(getenv('CURRY_FRAMEWORKS'));

/**
 * The use gets a function that wraps a closure. It must give the expected value with no wrapper, and with each one.
 *
 * They take turns for some rounds, so that under the JIT each comes through call sites that were compiled for the
 * others.
 */
function agree($name, $expected, Closure $use)
{
    $wrappers = [
        'plain' => fn($closure) => $closure,
        'pipe' => pipe(...),
        'curry' => curry(...),
        'partial' => partial_left(...),
        'nested' => fn($closure) => compose(partial(curry($closure))),
    ];
    foreach ([1, 6, 1] as $repeats) {
        foreach ($wrappers as $wrapper => $wrap) {
            $GLOBALS['case'] = "$name, $wrapper";
            for ($count = 0; $count < $repeats; $count++) {
                same($use($wrap), $expected);
            }
        }
        $wrappers = array_reverse($wrappers);
    }
}
