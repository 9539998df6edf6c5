--TEST--
A reflector outlives its function, and none shows an earlier function's signature
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$fresh = fn() => curry(eval(<<<'PHP'
    return #[Job("j" . PHP_EOL)]
        fn($skip, #[Query([1, 2])] Countable|ArrayAccess $gone = new ArrayObject([1])): int|string => 0;
    PHP), 0);
$kept = [
    'ReflectionFunction' => (new ReflectionFunction($fresh()))->getParameters()[0],
    'ReflectionParameter' => new ReflectionParameter($fresh(), 0),
    'ReflectionMethod' => (new ReflectionMethod($fresh(), '__invoke'))->getParameters()[0],
    'ReflectionObject' => (new ReflectionObject($fresh()))->getMethod('__invoke')->getParameters()[0],
];
$type = (new ReflectionFunction($fresh()))->getParameters()[0]->getType();
$result = (new ReflectionFunction($fresh()))->getReturnType();
$functionAttribute = (new ReflectionFunction($fresh()))->getAttributes()[0];
$parameterAttribute = (new ReflectionParameter($fresh(), 0))->getAttributes()[0];
gc_collect_cycles();
array_map($fresh, range(1, 20));

foreach ($kept as $source => $parameter) {
    $case = "a parameter from $source outlives its function";
    same(shown($parameter), 'Countable|ArrayAccess $gone=');
    same(count($parameter->getDefaultValue()), 1);
}

$case = 'a type outlives its function';
same(array_map('strval', $type->getTypes()), ['Countable', 'ArrayAccess']);
same("$result", 'string|int');

$case = 'an attribute outlives its function';
same($functionAttribute->getArguments(), ["j\n"]);
same($parameterAttribute->getArguments(), [[1, 2]]);

$case = 'a closure from a reflector never shows the signature of an earlier one';
for ($i = 0; $i < 30; $i++) {
    $closure = (new ReflectionParameter(eval("return fn(\$p$i) => 0;"), 0))->getDeclaringFunction()->getClosure();
    same(curry($closure)->missing(), ["p$i"]);
    same(signature(pipe($closure)), "\$p$i");
}

$case = 'a step that was reflected is not turned into the next one in place';
$reflected = function ($step) {
    signature($step);
    return $step;
};
same(signature($reflected(curry(fn($a, $b, $c, $d) => 0)(1))(2)), '$c, $d');
done();
?>
--EXPECT--
ok
