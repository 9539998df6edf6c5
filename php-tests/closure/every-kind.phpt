--TEST--
Every kind of function is a Closure
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';

foreach (all_kinds() as $kind => $make) {
    [$f, $arguments] = $make(fn(...$any) => 'result');
    $plain = fn($result) => $result instanceof Relay ? 'relay' : $result;
    $expected = $plain($f(...$arguments));
    $ways = [
        'a Closure parameter' => (fn(Closure $closure) => $closure)($f),
        'a clone' => clone $f,
        'an array callable' => [$f, '__invoke'],
        '__invoke(...)' => $f->__invoke(...),
        'fromCallable()' => Closure::fromCallable([$f, '__invoke']),
        'bindTo()' => $f->bindTo(null),
        'ReflectionFunction' => (new ReflectionFunction($f))->invoke(...),
        'ReflectionMethod' => (new ReflectionMethod($f, '__invoke'))->getClosure($f),
    ];
    foreach ($ways as $through => $way) {
        $case = "$kind gives the same result through $through";
        same($plain($way(...$arguments)), $expected);
    }

    $case = "$kind is its own closure";
    same($f(...), $f);
    same(Closure::fromCallable($f), $f);

    $case = "$kind shows no properties";
    same((array) $f, [$f]);
    same(get_object_vars($f), []);
    same(json_encode($f), '{}');

    $case = "$kind requires as many parameters as it misses";
    same((new ReflectionFunction($f))->getNumberOfRequiredParameters(), count($f->missing()));

    $case = "$kind has the signature of its __invoke()";
    same(signature($f->__invoke(...)), signature($f));

    $case = "$kind can be held weakly";
    $map = new WeakMap();
    $copy = clone $f;
    $map[$copy] = 1;
    $weak = WeakReference::create($copy);
    same(count($map), 1);
    same($weak->get() === $copy, true);

    $case = "$kind leaves its weak holders when it is freed";
    unset($copy);
    same(count($map), 0);
    same($weak->get(), null);

    $case = "$kind cannot be serialized";
    throws(fn() => serialize($f), Exception::class, "Serialization of 'Curry\CurriedFunction' is not allowed");

    $case = "$kind takes no new property";
    throws(fn() => $f->dynamic = 1, Error::class, 'Cannot create dynamic property*');
}

$case = 'the class cannot be instantiated';
throws(fn() => new CurriedFunction(), Error::class, 'Instantiation of class Curry\CurriedFunction is not allowed');
throws(fn() => unserialize('O:15:"CurriedFunction":0:{}'), Exception::class, 'Unserialization of * is not allowed');
$class = new ReflectionClass(CurriedFunction::class);
throws(fn() => $class->newInstanceWithoutConstructor(), ReflectionException::class, '*cannot be instantiated*');

$case = 'the class is a final child of Closure, which stays final';
same($class->isFinal(), true);
same($class->getParentClass()->name, 'Closure');
same((new ReflectionClass('Closure'))->isFinal(), true);

$case = 'Reflection lists the methods of the class';
same(str_contains((string) $class, 'describe'), true);
same(count($class->getMethods()) > 5, true);
done();
?>
--EXPECT--
ok
