<?php

declare(strict_types=1);

// PHPStan knows a class alias only if the PHP that runs it has one. It then reads the class itself from the stubs,
// which cannot be loaded, because no class in PHP code may extend Closure. An application's own class keeps its name.
if (!class_exists(Curry\CurriedFunction::class, false) && !class_exists('CurriedFunction')) {
    eval('namespace Curry; final class CurriedFunction {}');
    class_alias(Curry\CurriedFunction::class, 'CurriedFunction');
}
