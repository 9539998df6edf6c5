--TEST--
FFI keeps a function that it calls later
--SKIPIF--
<?php

is_file(getenv('CURRY_EXTENSION_DIR') . '/ffi.so') or print 'skip needs FFI';
?>
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';

$case = 'a function that only FFI holds';
$script = <<<'PHP'
    <?php
    $ffi = FFI::cdef('typedef struct { int (*callback)(int); } holder;');
    $struct = $ffi->new('holder');
    $struct->callback = curry(fn($a, $b) => $a + $b, 1);
    $others = array_map(fn($n) => curry(fn($a, $b) => 0, $n), range(1, 10));
    echo ($struct->callback)(2);
    PHP;
same(run_php($script, with_extension('ffi')), '3');

$case = 'every kind';
$script = '<?php require ' . var_export(__DIR__ . '/../support/kinds.inc', true) . ';' . <<<'PHP'
    $ffi = FFI::cdef('typedef struct { void (*of0)(void); void (*of1)(int); void (*of2)(int, int); } holder;');
    $calls = [];
    foreach (calling_kinds() as $kind => $make) {
        [$function, $arguments] = $make(fn(...$any) => print "$kind\n");
        // C passes only the numbers, so other arguments are bound first.
        if (array_values(array_filter($arguments, 'is_int')) !== $arguments) {
            [$function, $arguments] = [partial_left($function, ...$arguments), []];
        }
        $struct = $ffi->new('holder');
        $struct->{'of' . count($arguments)} = $function;
        $calls[] = [$struct, $arguments];
    }
    unset($function);
    $others = array_map(fn($make) => $make(fn(...$any) => 0), calling_kinds());
    foreach ($calls as [$struct, $arguments]) {
        ($struct->{'of' . count($arguments)})(...$arguments);
    }
    PHP;
same(run_php($script, with_extension('ffi')), implode("\n", array_keys(calling_kinds())));
done();
?>
--EXPECT--
ok
