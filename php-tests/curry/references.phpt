--TEST--
Variables stay references, and plain values are copied for each call
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$append = function (array &$list, $item) {
    $list[] = $item;
    return count($list);
};

$case = 'a variable that a step takes stays a reference';
$list = [];
$push = curry($append)($list);
same($push('a'), 1);
same($push('b'), 2);
same($list, ['a', 'b']);

$case = 'a variable that curry() itself takes is copied for each call';
$fresh = curry($append, $list);
same($fresh('c'), 3);
same($fresh('d'), 3);
same($list, ['a', 'b']);

$case = 'a plain value that a step takes is copied for each call';
$fresh = curry($append)(array_values([1]));
same($fresh(2), 2);
same($fresh(3), 2);

$case = 'a named reference lasts through the steps';
curry('preg_match')(matches: $found)('/b/')('abc');
same($found, ['b']);

$case = 'variadic references are written to';
curry('sscanf', '1 2', '%d %d')($one, $two);
same($one, 1);
same($two, 2);
curry(fn(&...$all) => $all['x'] = 5)(x: $named);
same($named, 5);

$case = 'a built-in that only prefers a reference gets one';
$sorted = [2, 1];
curry('array_multisort')($sorted);
same($sorted, [1, 2]);

$calls = [
    '__invoke()' => fn($f, &$v) => $f->__invoke($v),
    'an array callable' => fn($f, &$v) => [$f, '__invoke']($v),
    'call_user_func_array()' => fn($f, &$v) => call_user_func_array($f, [&$v]),
    'call_user_func_array() of __invoke()' => fn($f, &$v) => call_user_func_array([$f, '__invoke'], [&$v]),
    'a first-class callable' => fn($f, &$v) => $f(...)($v),
    'a curried pipe' => fn($f, &$v) => curry_right(pipe($f))($v),
];
foreach ($calls as $way => $call) {
    $case = "a call through $way keeps the reference";
    $list = [];
    $call(curry_right($append, 'x'), $list);
    same($list, ['x']);
}

$case = 'a by-value parameter takes a snapshot, whatever it was passed';
$value = 1;
$snapshot = call_user_func_array([curry(fn($a, $b) => $a), '__invoke'], [&$value]);
$value = 2;
same($snapshot(0), 1);

$case = 'a reference in the fifteenth place takes a value or a variable';
$parameters = implode(', ', array_map(fn($i) => "\$p$i", range(1, 14)));
$late = curry(eval("return fn($parameters, &\$last) => \$last = 'set';"), ...range(1, 14));
same($late('plain'), 'set');
same($late($last), 'set');
same($last, 'set');

$case = 'a result that is returned by reference is a copy';
$cell = [1];
$result = curry(function &() use (&$cell) {
    return $cell;
})();
$result[] = 2;
same($cell, [1]);

$case = 'a reference to a typed property keeps the type';
$typed = new class {
    public int $number = 1;
};
throws(
    fn() => curry(fn(&$n) => $n = 'x')($typed->number),
    TypeError::class,
    'Cannot assign string to reference held by*',
);
done();
?>
--EXPECT--
ok
