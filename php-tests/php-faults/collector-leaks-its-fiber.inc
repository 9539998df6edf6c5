<?php

// PHP 8.6, under valgrind: the Fiber in which the collector runs destructors is never freed.
// right: collected
// fault: collected==\d+== .* are definitely lost .*zend_gc_collect_cycles.*

(new Fiber(function () {
    $cycle = new class {
        public $self;

        public function __destruct()
        {
        }
    };
    $cycle->self = $cycle;
    unset($cycle);
    gc_collect_cycles();
}))->start();
echo 'collected';
