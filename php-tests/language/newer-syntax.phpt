--TEST--
Property hooks, the pipe operator and closures in constant expressions
--SKIPIF--
<?php

PHP_VERSION_ID >= 80500 or print 'skip needs PHP 8.5';
?>
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

eval(<<<'PHP'
    $case = 'property() runs a hook once for each read';
    $hooked = new class {
        public int $reads = 0;
        public string $name = 'a' { get => $this->name . ++$this->reads; }
    };
    $name = Curry\property('name');
    same($name($hooked), 'a1');
    same($name($hooked), 'a2');

    $case = 'stages follow the pipe operator';
    same([' a', ''] |> Curry\map('trim') |> Curry\filter(), ['a']);

    $case = 'Reflection gives a default that is a closure';
    function sorted($by = static function ($a) { return -$a; }, $as = strval(...)) {}
    $defaults = (new ReflectionFunction(curry('sorted')))->getParameters();
    same($defaults[0]->getDefaultValue()(1), -1);
    same($defaults[1]->getDefaultValue()(1), '1');

    $case = 'identity() serves array_any(), which also passes the key';
    same(array_any([0, 1], Curry\identity(...)), true);

    $case = 'Closure::getCurrent() under call() shares the static variables';
    $recursive = pipe(function ($n) {
        static $calls = 0;
        $calls++;
        return $n ? Closure::getCurrent()($n - 1) : $calls;
    });
    same($recursive->call($hooked, 2), 3);

    $case = 'clone() cannot add a property';
    same(caught(fn() => clone(curry('abs'), ['a' => 1]))::class, 'Error');
    PHP);
done();
?>
--EXPECT--
ok
