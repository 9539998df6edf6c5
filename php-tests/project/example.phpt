--TEST--
The example script prints its report
--FILE--
<?php

require __DIR__ . '/../../examples/orders.php';
?>
--EXPECT--
tea     24.60
coffee  28.80
Cannot use curried {closure}(20, ...) as a string, defined in orders.php on line 15; it still needs int $cents
