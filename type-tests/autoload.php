<?php

// Finds the extension's classes for a PHPStan that Composer did not install beside them.

declare(strict_types=1);

spl_autoload_register(static function (string $class): void {
    if (str_starts_with($class, 'Curry\\PHPStan\\')) {
        require __DIR__ . '/../stubs/src/' . strtr(substr($class, strlen('Curry\\PHPStan\\')), '\\', '/') . '.php';
    } elseif (str_starts_with($class, 'NewerSyntax\\')) {
        require __DIR__ . '/newer-syntax/' . substr($class, strlen('NewerSyntax\\')) . '.php';
    }
});
