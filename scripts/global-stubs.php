<?php

// Prints stubs/globals.php: the stubs of those functions that have global names too. Needs the module.

declare(strict_types=1);

$source = (string) file_get_contents(__DIR__ . '/../stubs/functions.php');
preg_match_all('~^/\*\*(?:(?!\*/).)*\*/\nfunction (\w+)\(.*?^}\n~ms', $source, $stubs, PREG_SET_ORDER);

echo <<<'PHP'
    <?php

    // The global names, which curry.globals=0 switches off. Never include this file.
    // `make stubs` writes it from functions.php.

    class_alias(\Curry\CurriedFunction::class, 'CurriedFunction');

    PHP;
foreach ($stubs as [$stub, $name]) {
    if (function_exists($name)) {
        echo "\n", str_replace('CurriedFunction', '\Curry\CurriedFunction', $stub);
    }
}
