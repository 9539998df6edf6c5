--TEST--
On another library's coroutine stack, the end of recursion is an Error too
--SKIPIF--
<?php

is_file(getenv('CURRY_EXTENSION_DIR') . '/ffi.so') && PHP_OS === 'Linux' or print 'skip needs FFI and makecontext';
?>
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';

$prelude = '<?php require ' . var_export(__DIR__ . '/../support/kinds.inc', true) . ';' . <<<'PHP'
    $libc = FFI::cdef('
        typedef struct context {
            long flags; struct context *link; void *stack; int stack_flags; size_t size; char rest[8192];
        } context;
        int getcontext(context *);
        void makecontext(context *, void (*)(void), int);
        int swapcontext(context *, context *);
        void *malloc(size_t);
    ');
    function on_stack($kilobytes, $action) {
        global $libc;
        [$main, $coroutine] = [$libc->new('context'), $libc->new('context')];
        $libc->getcontext(FFI::addr($coroutine));
        $coroutine->link = FFI::addr($main);
        [$coroutine->stack, $coroutine->size] = [$libc->malloc($kilobytes << 10), $kilobytes << 10];
        $libc->makecontext(FFI::addr($coroutine), function () use ($action) {
            try {
                echo $action(), ' ';
            } catch (Error $error) {
                echo substr($error->getMessage(), 0, 18), ' ';
            }
        }, 0);
        $libc->swapcontext(FFI::addr($main), FFI::addr($coroutine));
    }
    PHP;
$settings = with_extension('ffi') + ['zend.max_allowed_stack_size' => -1];

$case = 'stacks of several sizes, one after another';
$script = <<<'PHP'
    $down = curry(function ($n) use (&$down) { return $n ? $down($n - 1) : 'bottom'; });
    foreach ([2048, 512, 2048] as $kilobytes) {
        on_stack($kilobytes, fn() => $down(20000));
        on_stack($kilobytes, fn() => $down(300));
    }
    on_stack(512, fn() => array_reduce(range(1, 100000), fn($f) => Curry\negate($f), 'abs') ? 'freed' : '');
    ini_set('fiber.stack_size', '128M');
    on_stack(32768, fn() => $down(20000));
    PHP;
same(run_php($prelude . $script, $settings), str_repeat('Maximum call stack bottom ', 3) . 'freed bottom');

$case = 'every kind';
$script = <<<'PHP'
    foreach (calling_kinds() as $kind => $make) {
        on_stack(512, fn() => recursion_depth($make) > 0 ? $kind : "[no Error from $kind]");
    }
    PHP;
same(run_php($prelude . $script, $settings), implode(' ', array_keys(calling_kinds())));
done();
?>
--EXPECT--
ok
