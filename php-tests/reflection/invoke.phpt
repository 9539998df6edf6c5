--TEST--
Every reflector calls the function, and gives the function itself
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

class Host
{
    public function joiner()
    {
        return fn($a, $b, &$c = null) => $c = "$a$b";
    }
}

$targets = ['a bound closure' => (new Host())->joiner(), 'a free closure' => fn($a, $b, &$c = null) => $c = "$a$b"];
foreach ($targets as $name => $target) {
    [$f, $other] = [curry($target, 1), curry($target, 2)];

    $case = "ReflectionFunction calls and gives the curry of $name";
    $function = new ReflectionFunction($f);
    same($function->invoke(2), '12');
    same($function->invokeArgs(['b' => 3]), '13');
    same($function->getClosure(), $f);

    $case = "the declaring function of a parameter calls and gives the curry of $name";
    $declaring = $function->getParameters()[0]->getDeclaringFunction();
    $object = $declaring instanceof ReflectionMethod ? [new Host()] : [];
    same($declaring->invoke(...[...$object, 4]), '14');
    same($declaring->getClosure(...$object), $f);

    $case = "the curry of $name lists __invoke() once";
    $listed = array_filter((new ReflectionObject($f))->getMethods(), fn($method) => $method->name === '__invoke');
    same(count($listed), 1);

    $methods = [
        'new ReflectionMethod()' => new ReflectionMethod($f, '__INVOKE'),
        'getMethod()' => (new ReflectionObject($f))->getMethod('__invoke'),
        'getMethods()' => reset($listed),
    ];
    foreach ($methods as $source => $method) {
        $subject = "the __invoke() from $source, for $name,";
        $case = "$subject is a public method with the parameters that remain";
        same(array_column($method->getParameters(), 'name'), ['b', 'c']);
        same($method->name, '__invoke');
        same($method->getDeclaringClass()->name, $f::class);
        same($method->isPublic(), true);
        same($method->isStatic(), false);

        $case = "$subject calls the function that it is given";
        same($method->invoke($f, 5), '15');
        same($method->invokeArgs($other, [6, &$out]), '26');
        same($out, '26');

        $case = "$subject gives the function that it is given";
        same($method->getClosure($f), $f);
        same($method->getClosure($other), $other);

        $case = "$subject refuses an object of another class";
        throws(fn() => $method->invoke(new Host(), 1), ReflectionException::class, 'Given object is not an instance*');
        throws(fn() => $method->getClosure(new Host()), ReflectionException::class, 'Given object is not an instance*');
    }

    $case = "ReflectionParameter takes the __invoke() of the curry of $name";
    same((new ReflectionParameter([$f, '__invoke'], 0))->name, 'b');

    $case = "the __invoke() of the class gives the curry of $name";
    same((new ReflectionMethod(CurriedFunction::class, '__invoke'))->getClosure($f), $f);
}

$case = 'the class lists __invoke() once';
$names = array_column((new ReflectionClass(CurriedFunction::class))->getMethods(), 'name');
same(array_count_values($names)['__invoke'], 1);

$case = 'a reflector can be made anew for something else';
$method = new ReflectionMethod($f, '__invoke');
$method->__construct(new Host(), 'joiner');
same($method->getDeclaringClass()->name, 'Host');
same($method->invoke(new Host())(1, 2), '12');

$case = 'a subclass of ReflectionFunction sees the same parameters';
$subclass = new class ($f) extends ReflectionFunction {
};
same(array_column($subclass->getParameters(), 'name'), ['b', 'c']);

$case = 'a closure of __invoke() takes by value what the function does';
$frozen = new class {
    public function __construct(public readonly int $number = 3)
    {
    }
};
$f = curry('intdiv', 6);
same(Closure::fromCallable([$f, '__invoke'])($frozen->number), 2);
same($f->__invoke(...)($frozen->number), 2);

$case = 'fromCallable() of __invoke() is the function itself';
same(Closure::fromCallable([$f, '__invoke']), $f);

$case = 'other closures are left as they are';
$plain = fn($a = 1) => $a;
same((new ReflectionFunction($plain))->getFileName(), __FILE__);
same((new ReflectionMethod($plain, '__invoke'))->class, 'Closure');
same(Closure::bind($plain, null)::class, 'Closure');
done();
?>
--EXPECT--
ok
