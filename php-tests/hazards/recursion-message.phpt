--TEST--
The end of a deep recursion says what raises the limit, and that does raise it
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

/** The levels that a memoized recursion reaches, and the message at its end. */
function recursion($start, $kilobytes, $fiberSize)
{
    $script = '<?php function recurse() {
        $depth = 0;
        $next = Curry\memoize(function ($n) use (&$next, &$depth) { return $next($depth = $n + 1); });
        try { $next(0); } catch (Error $error) { echo $depth, "|", $error->getMessage(); }
    }';
    $output = run_php("$script $start;", ['fiber.stack_size' => $fiberSize], "ulimit -s $kilobytes;");
    return explode('|', $output, 2) + [1 => $output];
}

$question = 'Infinite recursion? If it is not, raise ';
[$depth, $message] = recursion('recurse()', 512, '512K');

$case = 'outside a Fiber, the message names the stack of the process';
same(strstr($message, 'Infinite'), "{$question}the stack size of the process (ulimit -s) or thread");

$case = 'ulimit -s raises the limit outside a Fiber';
same((int) recursion('recurse()', 1024, '512K')[0] > 2 * (int) $depth, true);

$inFiber = '(new Fiber("recurse"))->start()';
[$depth, $message] = recursion($inFiber, 512, '512K');

$case = "in a Fiber, the message names the Fiber's size and its setting";
same($message, "Maximum call stack size of 524288 bytes reached. {$question}fiber.stack_size");

$case = 'fiber.stack_size raises the limit in a Fiber';
same((int) recursion($inFiber, 512, '1M')[0] > 2 * (int) $depth, true);

$case = 'ini_set() raises it for a Fiber that starts later';
same((int) recursion("ini_set('fiber.stack_size', '1M'); $inFiber", 512, '512K')[0] > 2 * (int) $depth, true);

$case = 'a suspended Fiber does not change the advice outside it';
$message = recursion('($fiber = new Fiber("Fiber::suspend"))->start(); recurse()', 512, '512K')[1];
same(str_contains($message, 'ulimit -s'), true);
done();
?>
--EXPECT--
ok
