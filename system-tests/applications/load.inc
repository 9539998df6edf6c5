<?php

require_once __DIR__ . '/../../php-tests/support/kinds.inc';

define('SHARE', getenv('CURRY_APPLICATIONS') . '/usr/share');

// Debian's own autoloaders would demand every dependency of the framework.
spl_autoload_register(function ($class) {
    $path = strtr($class, '\\', '/');
    $moved = fn($to) => str_replace('Illuminate/Support/', "Illuminate/$to/", $path);
    foreach ([$path, $moved('Collections'), $moved('Macroable')] as $candidate) {
        if (is_file(SHARE . "/php/$candidate.php")) {
            return require SHARE . "/php/$candidate.php";
        }
    }
});

function unpacked_extension($name)
{
    return getenv('CURRY_APPLICATIONS') . getenv('CURRY_EXTENSION_DIR') . "/$name.so";
}
