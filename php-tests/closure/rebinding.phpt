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

$case = 'the target gets the new object and scope';
same($read->bindTo($ann, $ann)(2), 'ann12');
same($read->bindTo($bob, 'Owner')(2), 'bob12');
same($read->call($ann, b: 3), 'ann13');

$case = 'the original stays unbound';
throws(fn() => $read(2), Error::class, 'Using $this when not in object context');

$case = 'an object alone does not change the scope';
throws(fn() => $read->bindTo($ann)(2), Error::class, 'Cannot access private property*');

$case = 'a pipe rebinds each stage that can be rebound';
same(pipe('strrev', curry($ann->reader()), $ann->reader())->bindTo($bob)('xy'), 'bobbobyx');

$case = 'a static closure takes a scope';
same(curry(static fn($a) => self::$shared)->bindTo(null, Owner::class)(0), 'shared');

$case = 'the closure of a method takes another object of its class';
same(curry($ann->name(...))->bindTo($bob)('!'), 'bob!');

$unbindable = [
    'a function by its name' => [curry('strrev'), $ann, $ann],
    'the closure of a function' => [curry(strrev(...)), $ann, $ann],
    'an array callable' => [curry([$ann, 'name']), $bob, $bob],
    'a static closure, given an object' => [curry(static fn() => 0), $ann, 'static'],
    'a closure that uses $this, given none' => [curry($ann->reader()), null, 'static'],
    'a closure, given a built-in scope' => [$read, $ann, 'ArrayObject'],
    'a method, given an object of another class' => [curry($ann->name(...)), new stdClass(), 'static'],
    'a method, given no object' => [curry($ann->name(...)), null, Owner::class],
];
foreach ($unbindable as $name => [$function, $newThis, $scope]) {
    $case = "what cannot be rebound comes back as it is, with no warning: $name";
    same(warned(fn() => $function->bindTo($newThis, $scope)), [$function]);
}

$case = 'bad arguments fail as for a plain closure';
same(warned(fn() => $read->bindTo($ann, 'Nope')), [null, 'Class "Nope" not found']);
throws(fn() => $read->bindTo(1), TypeError::class, '*($newThis) must be of type ?object, int given');

$case = 'a static closure takes the scope even when given an object';
same(curry(static fn($a) => self::$shared . static::class)->bindTo($ann, $ann)(0), 'sharedOwner');

$ways = [
    'Closure::bind()' => Closure::bind(...),
    'CurriedFunction::bind()' => CurriedFunction::bind(...),
    'a reflected bindTo()' => (new ReflectionMethod('Closure', 'bindTo'))->invoke(...),
    'bindTo() on __invoke(...)' => fn($f, ...$to) => $f->__invoke(...)->bindTo(...$to),
    'bind() with names' => fn($f, $to, $scope) => Closure::bind(newScope: $scope, closure: $f, newThis: $to),
];
foreach ($ways as $way => $bind) {
    $case = "$way rebinds as bindTo() does";
    same(warned(fn() => $bind($read, $ann, 'Owner')(2)), ['ann12']);
    same(warned(fn() => $bind($read, $bob, $bob)::class), ['Curry\CurriedFunction']);

    $case = "$way refuses what bindTo() does";
    same(warned(fn() => $bind($read, $ann, 'Nope')), [null, 'Class "Nope" not found']);
    throws(fn() => $bind($read, 1, null), TypeError::class, '*($newThis) must be of type ?object, int given');
    throws(
        fn() => $bind($read, $ann, []),
        TypeError::class,
        '*($newScope) must be of type object|string|null, array given',
    );
}

$case = 'every way to reach call() rebinds';
same((new ReflectionMethod('Closure', 'call'))->invoke($read, $ann, 2), 'ann12');
same($read->__invoke(...)->call($bob, b: 3), 'bob13');

$case = 'a rebound once() has a memory of its own';
$remembering = Curry\once($ann->reader());
same($remembering('!'), 'ann!');
same($remembering->bindTo($bob)('?'), 'bob?');
same($remembering('.'), 'ann!');

$case = 'a pipe that is doubled 100 times can be rebound';
$doubled = array_reduce(range(1, 100), fn($f) => pipe($f, $f), $read);
same($doubled->bindTo($ann) !== $doubled, true);

foreach (all_kinds() as $kind => $make) {
    [$function, $arguments] = $make(fn(...$any) => 0);
    $case = "bindTo() keeps the description of $kind, with no warning";
    same(warned(fn() => $function->bindTo($ann, $ann)->describe()), [$function->describe()]);

    $case = "call() on $kind does not warn";
    same(count(warned(fn() => $function->call($ann, ...$arguments))), 1);
}
done();
?>
--EXPECT--
ok
