<?php

// `yield from` an iterator frees its last value while the generator still shows that value to the collector.
// right: 0
// fault: (.*Assertion .* failed.*|zend_mm_heap corrupted.*|.*Segmentation fault.*) \[status 13[49]\]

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
echo json_encode($outer->current());
