--TEST--
A function that another extension makes up for each call works
--SKIPIF--
<?php

is_file(getenv('CURRY_EXTENSION_DIR') . '/ffi.so') or print 'skip needs FFI';
?>
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$case = 'a function of FFI serves curry(), pipe() and method()';
$script = <<<'PHP'
    <?php
    $libc = FFI::cdef('int abs(int);');
    echo curry([$libc, 'abs'])(-3), pipe($libc->abs)(-4), Curry\method('abs', -5)($libc);
    PHP;
same(run_php($script, with_extension('ffi')), '345');
done();
?>
--EXPECT--
ok
