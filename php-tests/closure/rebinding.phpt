--TEST--
bindTo() and call() rebind what can be rebound, and never warn
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';

class Owner
{
    private static $shared = 'shared';

    public function __construct(private $name)
    {
    }

    public function name($suffix)
    {
        return $this->name . $suffix;
    }

    public function reader()
    {
        return fn($suffix) => $this->name . $suffix;
    }
}

[$ann, $bob] = [new Owner('ann'), new Owner('bob')];
$read = curry(function ($a, $b) {
    return $this->name . $a . $b;
}, 1);
same([$read->bindTo($ann, $ann)(2), $read->bindTo($bob, 'Owner')(2), $read->call($ann, b: 3)], ['ann12', 'bob12', 'ann13']);
throws(fn() => $read(2), Error::class, 'Using $this when not in object context');
throws(fn() => $read->bindTo($ann)(2), Error::class, 'Cannot access private property*');
same(pipe('strrev', curry($ann->reader()), $ann->reader())->bindTo($bob)('xy'), 'bobbobyx');
same(curry(static fn($a) => self::$shared)->bindTo(null, Owner::class)(0), 'shared');
same(curry($ann->name(...))->bindTo($bob)('!'), 'bob!');

$unbindable = [
    [curry('strrev'), $ann, $ann], [curry(strrev(...)), $ann, $ann], [curry([$ann, 'name']), $bob, $bob],
    [curry(static fn() => 0), $ann, 'static'], [curry($ann->reader()), null, 'static'], [$read, $ann, 'ArrayObject'],
    [curry($ann->name(...)), new stdClass(), 'static'], [curry($ann->name(...)), null, Owner::class],
];
foreach ($unbindable as $case => [$function, $newThis, $scope]) {
    same(warned(fn() => $function->bindTo($newThis, $scope)), [$function]);
}
same(warned(fn() => $read->bindTo($ann, 'Nope')), [null, 'Class "Nope" not found']);
throws(fn() => $read->bindTo(1), TypeError::class, '*($newThis) must be of type ?object, int given');
same(curry(static fn($a) => self::$shared . static::class)->bindTo($ann, $ann)(0), 'sharedOwner');

// Every way to ask for it is the same as ->bindTo().
$ways = [
    Closure::bind(...), CurriedFunction::bind(...), (new ReflectionMethod('Closure', 'bindTo'))->invoke(...),
    fn($f, ...$to) => $f->__invoke(...)->bindTo(...$to), fn($f, $to, $scope) => Closure::bind(newScope: $scope, closure: $f, newThis: $to),
];
foreach ($ways as $case => $bind) {
    same(warned(fn() => [$bind($read, $ann, 'Owner')(2), $bind($read, $bob, $bob)::class]), [['ann12', 'Curry\CurriedFunction']]);
    same(warned(fn() => $bind($read, $ann, 'Nope')), [null, 'Class "Nope" not found']);
    throws(fn() => $bind($read, 1, null), TypeError::class, '*($newThis) must be of type ?object, int given');
    throws(fn() => $bind($read, $ann, []), TypeError::class, '*($newScope) must be of type object|string|null, array given');
}
unset($case);
same([(new ReflectionMethod('Closure', 'call'))->invoke($read, $ann, 2), $read->__invoke(...)->call($bob, b: 3)], ['ann12', 'bob13']);

$remembering = Curry\once($ann->reader());
same([$remembering('!'), $remembering->bindTo($bob)('?'), $remembering('.')], ['ann!', 'bob?', 'ann!']);
$doubled = array_reduce(range(1, 100), fn($f) => pipe($f, $f), $read);
same($doubled->bindTo($ann) !== $doubled, true);

foreach (all_kinds() as $case => $make) {
    [$function, $arguments] = $make(fn(...$any) => 0);
    same(warned(fn() => $function->bindTo($ann, $ann)->describe()), [$function->describe()]);
    same(count(warned(fn() => $function->call($ann, ...$arguments))), 1);
}
done();
?>
--EXPECT--
ok
