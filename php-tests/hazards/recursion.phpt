--TEST--
Recursion reaches 10,000 levels on 8 MB, and its end is a catchable Error
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';

$script = '<?php require ' . var_export(__DIR__ . '/../support/kinds.inc', true) . ';
    function shallowest() {
        $depths = [];
        foreach (calling_kinds() as $kind => $make) {
            $depth = 0;
            [$function, $arguments] = $make(function (...$any) use (&$function, &$arguments, &$depth) {
                $depth++;
                // __get does not recurse on one object.
                return $function(...array_map(fn($value) => $value instanceof Relay ? clone $value : $value, $arguments));
            });
            $error = caught(fn() => $function(...$arguments));
            $depths[$kind] = str_contains($error->getMessage(), "Maximum call stack size") ? $depth : -1;
        }
        // A level of these also has the native frames of the C code in PHP that calls back, or of a second function.
        $twoCalls = ["property" => 1.25, "curry of a built-in" => 1.25, "flat_map" => 1.25, "index" => 1.4, "lazy stages" => 1.4];
        foreach ($twoCalls as $kind => $allowance) {
            $depths[$kind] *= $allowance;
        }
        asort($depths);
        return reset($depths) . " " . key($depths);
    }
    echo shallowest(), "\n";
    ($fiber = new Fiber("shallowest"))->start();
    echo $fiber->getReturn();';
// An unoptimised engine has far larger frames.
$stacks = [[8192, '8M', PHP_DEBUG ? 1000 : 10000], [256, '64K', 5]];
foreach ($stacks as [$kilobytes, $fiberSize, $least]) {
    $output = run_php($script, ['fiber.stack_size' => $fiberSize, 'memory_limit' => -1], "ulimit -s $kilobytes;");
    same(array_map(fn($line) => (int) $line >= $least ?: $line, explode("\n", $output)), [true, true]);
}

$nest = array_reduce(range(1, 200000), fn($f) => Curry\negate($f), fn() => true);
foreach ([fn() => $nest(), fn() => $nest->bindTo(new Relay())] as $case => $tooDeep) {
    $fiber = new Fiber(fn() => throws($tooDeep, Error::class, 'Maximum call stack size *'));
    $fiber->start();
}

$dump = '<?php $nest = array_reduce(range(1, 5000), fn($inner) => curry("max", $inner));
    (new Fiber(fn() => print str_ends_with(print_r($nest, true), ")\n") ? "cut short" : ""))->start();';
same(run_php($dump, ['fiber.stack_size' => '64K']), 'cut short');
done();
?>
--EXPECT--
ok
