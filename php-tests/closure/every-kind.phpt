--TEST--
Every kind of function is a Closure
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';

foreach (all_kinds() as $case => $make) {
    [$f, $arguments] = $make(fn(...$any) => 'result');
    $plain = fn($result) => $result instanceof Relay ? 'relay' : $result;
    $expected = $plain($f(...$arguments));
    $ways = [
        (fn(Closure $closure) => $closure)($f), clone $f, [$f, '__invoke'], $f->__invoke(...), Closure::fromCallable([$f, '__invoke']),
        $f->bindTo(null), (new ReflectionFunction($f))->invoke(...), (new ReflectionMethod($f, '__invoke'))->getClosure($f),
    ];
    foreach ($ways as $way) {
        same($plain($way(...$arguments)), $expected);
    }
    same([$f(...), Closure::fromCallable($f), (array) $f, get_object_vars($f), json_encode($f)], [$f, $f, [$f], [], '{}']);
    same((new ReflectionFunction($f))->getNumberOfRequiredParameters(), count($f->missing()));
    same(signature($f->__invoke(...)), signature($f));

    $map = new WeakMap();
    $copy = clone $f;
    $map[$copy] = 1;
    $weak = WeakReference::create($copy);
    same([count($map), $weak->get() === $copy], [1, true]);
    unset($copy);
    same([count($map), $weak->get()], [0, null]);

    throws(fn() => serialize($f), Exception::class, "Serialization of 'Curry\CurriedFunction' is not allowed");
    throws(fn() => $f->dynamic = 1, Error::class, 'Cannot create dynamic property*');
}
throws(fn() => new CurriedFunction(), Error::class, 'Instantiation of class Curry\CurriedFunction is not allowed');
throws(fn() => unserialize('O:15:"CurriedFunction":0:{}'), Exception::class, 'Unserialization of * is not allowed');
$class = new ReflectionClass(CurriedFunction::class);
throws(fn() => $class->newInstanceWithoutConstructor(), ReflectionException::class, '*cannot be instantiated*');
same([$class->isFinal(), $class->getParentClass()->name, (new ReflectionClass('Closure'))->isFinal()], [true, 'Closure', true]);
same(str_contains((string) $class, 'describe') && count($class->getMethods()) > 5, true);
done();
?>
--EXPECT--
ok
