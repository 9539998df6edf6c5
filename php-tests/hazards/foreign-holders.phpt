--TEST--
FFI keeps a function that it calls later
--SKIPIF--
<?php

is_file(getenv('CURRY_EXTENSION_DIR') . '/ffi.so') or print 'skip needs FFI';
?>
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$script = <<<'PHP'
    <?php
    $ffi = FFI::cdef('typedef struct { int (*callback)(int); } holder;');
    $struct = $ffi->new('holder');
    $struct->callback = curry(fn($a, $b) => $a + $b, 1);
    $others = array_map(fn($n) => curry(fn($a, $b) => 0, $n), range(1, 10));
    echo ($struct->callback)(2);
    PHP;
same(run_php($script, with_extension('ffi')), '3');
done();
?>
--EXPECT--
ok
