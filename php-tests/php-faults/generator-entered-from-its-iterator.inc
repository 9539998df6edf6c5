<?php

// PHP 8.2: a generator that is entered from the iterator that it yields from is not refused.
// right: Cannot resume an already running generator
// fault: entered \d+ times|.*Segmentation fault.* \[status 139\]

$depth = 0;
$generator = (function () {
    yield from new class ([1, 2]) extends ArrayIterator {
        public function current(): mixed
        {
            ++$GLOBALS['depth'] > 100 ? exit('entered 100 times') : $GLOBALS['generator']->next();
            return 1;
        }
    };
})();
try {
    $generator->current();
    echo "entered $depth times";
} catch (Error $error) {
    echo $error->getMessage();
}
