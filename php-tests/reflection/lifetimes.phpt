--TEST--
A reflector outlives its function, and none shows an earlier function's signature
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$fresh = fn() => curry(eval('return #[Job("j" . PHP_EOL)] fn($skip, #[Query([1, 2])] Countable|ArrayAccess $gone = new ArrayObject([1])): int|string => 0;'), 0);
$kept = [
    (new ReflectionFunction($fresh()))->getParameters()[0],
    new ReflectionParameter($fresh(), 0),
    (new ReflectionMethod($fresh(), '__invoke'))->getParameters()[0],
    (new ReflectionObject($fresh()))->getMethod('__invoke')->getParameters()[0],
];
$type = (new ReflectionFunction($fresh()))->getParameters()[0]->getType();
$result = (new ReflectionFunction($fresh()))->getReturnType();
$attributes = [(new ReflectionFunction($fresh()))->getAttributes()[0], (new ReflectionParameter($fresh(), 0))->getAttributes()[0]];
gc_collect_cycles();
array_map($fresh, range(1, 20));
foreach ($kept as $case => $parameter) {
    same([shown($parameter), count($parameter->getDefaultValue())], ['Countable|ArrayAccess $gone=', 1]);
}
unset($case);
same([array_map('strval', $type->getTypes()), "$result"], [['Countable', 'ArrayAccess'], 'string|int']);
same(array_map(fn($attribute) => $attribute->getArguments(), $attributes), [["j\n"], [[1, 2]]]);

for ($i = 0; $i < 30; $i++) {
    $closure = (new ReflectionParameter(eval("return fn(\$p$i) => 0;"), 0))->getDeclaringFunction()->getClosure();
    same([curry($closure)->missing(), signature(pipe($closure))], [["p$i"], "\$p$i"]);
}

// A step that was reflected is not turned into the next one in place.
$reflected = function ($step) {
    signature($step);
    return $step;
};
same(signature($reflected(curry(fn($a, $b, $c, $d) => 0)(1))(2)), '$c, $d');
done();
?>
--EXPECT--
ok
