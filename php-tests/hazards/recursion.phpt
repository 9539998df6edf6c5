--TEST--
Recursion reaches 10,000 levels on 8 MB, and its end is a catchable Error
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';

$script = '<?php require ' . var_export(__DIR__ . '/../support/kinds.inc', true) . ';
    function shallowest() {
        $depths = array_map("recursion_depth", calling_kinds());
        // A level of these also has the native frames of the C code in PHP that calls back, or of more functions.
        $severalCalls = [
            "property" => 1.25, "curry of a built-in" => 1.25, "forget" => 1.25,
            "index" => 1.4, "lazy stages" => 1.4,
            "group_by of a Traversable" => 1.25, "to_list of a lazy result" => 1.4, "sorted, lazily" => 1.4,
            "to_array of a lazy result" => 1.8,
            "group_by, its \$then" => 1.25, "group_by, a stage in it" => 1.25,
            // Only the first of the functions has its frame pushed in advance.
            "sorted, by several" => 1.15,
            // The sort itself lies between the two functions.
            "sorted, its \$compare, through a pipe" => 2.5,
        ] + array_fill_keys(preg_grep("/through a pipe/", array_keys($depths)), 1.25);
        foreach ($severalCalls as $kind => $allowance) {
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
    [$main, $inFiber] = explode("\n", $output, 2) + [1 => 'no output'];

    $case = "a main stack of $kilobytes KB";
    same((int) $main >= $least ?: $output, true);

    $case = "a Fiber's stack of $fiberSize";
    same((int) $inFiber >= $least ?: $output, true);

    $case = "nothing else is printed with $kilobytes KB";
    same(str_contains($inFiber, "\n") ? $output : '', '');
}

$nest = array_reduce(range(1, 200000), fn($f) => Curry\negate($f), fn() => true);
$uses = ['calling a deep nest' => fn() => $nest(), 'rebinding a deep nest' => fn() => $nest->bindTo(new Relay())];
foreach ($uses as $case => $tooDeep) {
    $fiber = new Fiber(fn() => throws($tooDeep, Error::class, 'Maximum call stack size *'));
    $fiber->start();
}

$case = 'dumping a deep nest';
$dump = '<?php $nest = array_reduce(range(1, 5000), fn($inner) => curry("max", $inner));
    (new Fiber(fn() => print str_ends_with(print_r($nest, true), ")\n") ? "cut short" : ""))->start();';
same(run_php($dump, ['fiber.stack_size' => '64K']), 'cut short');
done();
?>
--EXPECT--
ok
