--TEST--
Property hooks, the pipe operator and closures in constant expressions
--SKIPIF--
<?php

PHP_VERSION_ID >= 80500 or print 'skip needs PHP 8.5';
?>
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$results = eval(<<<'PHP'
    $hooked = new class {
        public int $reads = 0;
        public string $name = 'a' { get => $this->name . ++$this->reads; }
    };
    $name = Curry\property('name');
    function sorted($by = static function ($a) { return -$a; }, $as = strval(...)) {}
    $defaults = (new ReflectionFunction(curry('sorted')))->getParameters();
    return [
        [[$name($hooked), $name($hooked)], ['a1', 'a2']],
        [[' a', ''] |> Curry\map('trim') |> Curry\filter(), ['a']],
        [[$defaults[0]->getDefaultValue()(1), $defaults[1]->getDefaultValue()(1)], [-1, '1']],
        [array_any([0, 1], Curry\identity(...)), true],
        [pipe(function ($n) { static $calls = 0; $calls++; return $n ? Closure::getCurrent()($n - 1) : $calls; })->call($hooked, 2), 3],
        [caught(fn() => clone(curry('abs'), ['a' => 1]))::class, 'Error'],
    ];
    PHP);
foreach ($results as $case => [$result, $expected]) {
    same($result, $expected);
}
done();
?>
--EXPECT--
ok
