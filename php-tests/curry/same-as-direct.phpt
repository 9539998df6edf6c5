--TEST--
The target sees its real caller, and its exception passes unchanged
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';

function callers()
{
    return array_map(fn($frame) => [$frame['function'], $frame['line']], debug_backtrace());
}

$case = 'a curry adds no frame to the trace';
same(curry('callers')(), [['callers', __LINE__]]);

foreach (calling_kinds() as $kind => $make) {
    $case = "an exception passes unchanged through $kind";
    $error = new RuntimeException();
    [$function, $arguments] = $make(fn(...$any) => throw $error);
    same(caught(fn() => $function(...$arguments)), $error);
    same($error->getPrevious(), null);
}
done();
?>
--EXPECT--
ok
