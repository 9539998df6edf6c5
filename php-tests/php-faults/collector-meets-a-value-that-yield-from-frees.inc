<?php

// `yield from` an iterator frees its last value while the generator still shows that value to the collector.

class Collecting
{
    public function __destruct()
    {
        $again = $GLOBALS['outer'];
        $again = null;
        gc_collect_cycles();
    }
}

$inner = function () {
    yield [new Collecting(), [mt_rand()]];
    yield 0;
};
$outer = (fn() => yield from new IteratorIterator($inner()))();
$outer->current();
$outer->next();
echo $outer->current() === 0 ? 'right' : 'wrong';
