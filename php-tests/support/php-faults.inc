<?php

require_once __DIR__ . '/check.inc';

/**
 * Whether this PHP has a fault of its own, which a test may then keep clear of.
 *
 * The proof is a script in php-faults/. It runs without the extension, and prints "right" unless PHP goes wrong.
 */
function php_has_fault($name, array $settings = [])
{
    static $verdicts = [];
    return $verdicts[$name . json_encode($settings)] ??= 'right' !== run_php(
        file_get_contents(__DIR__ . "/../php-faults/$name.inc"),
        $settings + ['extension' => [], 'max_execution_time' => 2, 'hard_timeout' => 1],
    );
}
