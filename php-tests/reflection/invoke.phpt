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

foreach ([(new Host())->joiner(), fn($a, $b, &$c = null) => $c = "$a$b"] as $case => $target) {
    [$f, $other] = [curry($target, 1), curry($target, 2)];
    $function = new ReflectionFunction($f);
    same([$function->invoke(2), $function->invokeArgs(['b' => 3]), $function->getClosure()], ['12', '13', $f]);
    $declaring = $function->getParameters()[0]->getDeclaringFunction();
    same($declaring instanceof ReflectionMethod ? [$declaring->invoke(new Host(), 4), $declaring->getClosure(new Host())] : [$declaring->invoke(4), $declaring->getClosure()], ['14', $f]);

    $listed = array_filter((new ReflectionObject($f))->getMethods(), fn($method) => $method->name === '__invoke');
    same(count($listed), 1);
    foreach ([new ReflectionMethod($f, '__INVOKE'), (new ReflectionObject($f))->getMethod('__invoke'), ...$listed] as $method) {
        same([array_column($method->getParameters(), 'name'), $method->name, $method->getDeclaringClass()->name], [['b', 'c'], '__invoke', $f::class]);
        same([$method->invoke($f, 5), $method->invokeArgs($other, [6, &$out]), $out], ['15', '26', '26']);
        same([$method->getClosure($f), $method->getClosure($other), $method->isPublic(), $method->isStatic()], [$f, $other, true, false]);
        throws(fn() => $method->invoke(new Host(), 1), ReflectionException::class, 'Given object is not an instance*');
        throws(fn() => $method->getClosure(new Host()), ReflectionException::class, 'Given object is not an instance*');
    }
    same((new ReflectionParameter([$f, '__invoke'], 0))->name, 'b');
    same((new ReflectionMethod(CurriedFunction::class, '__invoke'))->getClosure($f), $f);
}
unset($case);
same(array_count_values(array_column((new ReflectionClass(CurriedFunction::class))->getMethods(), 'name'))['__invoke'], 1);

// A reflector can be made anew for something else.
$method = new ReflectionMethod($f, '__invoke');
$method->__construct(new Host(), 'joiner');
same([$method->getDeclaringClass()->name, $method->invoke(new Host())(1, 2)], ['Host', '12']);
$subclass = new class ($f) extends ReflectionFunction {
};
same(array_column($subclass->getParameters(), 'name'), ['b', 'c']);

$frozen = new class {
    public function __construct(public readonly int $number = 3)
    {
    }
};
$f = curry('intdiv', 6);
same([Closure::fromCallable([$f, '__invoke'])($frozen->number), $f->__invoke(...)($frozen->number), Closure::fromCallable([$f, '__invoke'])], [2, 2, $f]);

// Other closures are left as they are.
$plain = fn($a = 1) => $a;
same([(new ReflectionFunction($plain))->getFileName(), (new ReflectionMethod($plain, '__invoke'))->class, Closure::bind($plain, null)::class], [__FILE__, 'Closure', 'Closure']);
done();
?>
--EXPECT--
ok
