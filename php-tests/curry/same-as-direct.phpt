--TEST--
The target sees its real caller, and its exception passes unchanged
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';

function callers()
{
    return array_map(fn($frame) => [$frame['function'], $frame['line']], debug_backtrace());
}

same(curry('callers')(), [['callers', __LINE__]]);
foreach (calling_kinds() as $case => $make) {
    $error = new RuntimeException();
    [$function, $arguments] = $make(fn(...$any) => throw $error);
    same(caught(fn() => $function(...$arguments)), $error);
    same($error->getPrevious(), null);
}
done();
?>
--EXPECT--
ok
