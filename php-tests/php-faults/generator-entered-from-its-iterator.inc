<?php

// PHP 8.2: a generator that is entered from the iterator that it yields from is not refused, and never stops.

$depth = 0;
$generator = (function () {
    yield from new class ([1, 2]) extends ArrayIterator {
        public function current(): mixed
        {
            ++$GLOBALS['depth'] > 100 ? exit('wrong') : $GLOBALS['generator']->next();
            return 1;
        }
    };
})();
try {
    $generator->current();
} catch (Error) {
    echo 'right';
}
