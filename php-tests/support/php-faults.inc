<?php

require_once __DIR__ . '/check.inc';

/**
 * Whether this PHP has a fault of its own, which a test may then keep clear of.
 *
 * The proof is a script in php-faults/, which runs without the extension and prints what it saw. Its header has a
 * pattern for the right output, and one for that of the fault. Any other output ends the test.
 */
function php_has_fault($name, array $settings = [], $shell = '')
{
    static $verdicts = [];
    return $verdicts[$name . json_encode($settings) . $shell]
        ??= shows_fault(file_get_contents(__DIR__ . "/../php-faults/$name.inc"), $settings, $shell);
}

function shows_fault($proof, array $settings = [], $shell = '')
{
    $output = run_php($proof, $settings + ['extension' => [], 'max_execution_time' => 2, 'hard_timeout' => 1], $shell);
    foreach (['right' => false, 'fault' => true] as $label => $verdict) {
        if (preg_match("~^// $label: (.+)~m", $proof, $line) && preg_match("~^(?:$line[1])$~s", $output)) {
            return $verdict;
        }
    }
    // Not an exception, which the random tests would catch.
    echo "A proof printed neither its right output nor that of its fault:\n$output\nThe proof is:\n$proof";
    exit(2);
}
