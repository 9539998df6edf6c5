--TEST--
The running function may lose its last reference, with the collector running
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';

foreach (calling_kinds() as $kind => $make) {
    foreach (['$f()', 'engine'] as $way) {
        $case = "$kind, called by $way";
        $probe = new Probe();
        [$function, $arguments] = $make(function (...$any) use (&$function, &$alive, $probe) {
            $function = null;
            set_error_handler(null);
            restore_error_handler();
            gc_collect_cycles();
            $alive = Probe::$alive;
        });
        unset($probe);
        $way === 'engine' ? call_user_func_array($function, $arguments) : $function(...$arguments);
        unset($arguments);
        same($alive, 1);
        same(Probe::$alive, 0);
    }
}

$case = 'an autoloader unregisters itself';
// Here the engine holds no count of the function while it runs.
spl_autoload_register($loader = pipe(function ($class) use (&$loader) {
    spl_autoload_unregister($loader);
    $loader = null;
    return $class;
}, function ($class) use (&$seen) {
    $seen = $class;
}));
class_exists('Absent');
same($seen, 'Absent');

$case = "the target overwrites a bound reference that held the function's only owner";
$holder = [];
$holder[0] = curry(fn(&$list, $b) => $list = 'gone')($holder);
same($holder[0](1), 'gone');
same($holder, 'gone');
done();
?>
--EXPECT--
ok
