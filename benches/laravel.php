<?php

// Loads Laravel's collections from Debian's packages, which scripts/applications unpacks.

declare(strict_types=1);

namespace Bench;

// They are older than the PHP that is measured.
error_reporting(E_ALL & ~E_DEPRECATED);

$illuminate = getenv('CURRY_APPLICATIONS') . '/usr/share/php/Illuminate';
spl_autoload_register(function (string $class) use ($illuminate): void {
    $path = strtr(substr($class, strlen('Illuminate')), '\\', '/');
    foreach (['Collections', 'Macroable', 'Support'] as $package) {
        if (is_file($file = $illuminate . preg_replace('~^/Support~', "/$package", $path) . '.php')) {
            require $file;
            return;
        }
    }
});
require "$illuminate/Collections/helpers.php";
