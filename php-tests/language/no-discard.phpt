--TEST--
#[\NoDiscard] warns as in the direct call
--SKIPIF--
<?php

PHP_VERSION_ID >= 80500 or print 'skip needs PHP 8.5';
?>
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

#[NoDiscard('keep it')]
function n($a, $b = 0)
{
    return [$a];
}

$object = new class {
    #[NoDiscard('keep it')]
    public function n()
    {
        return 1;
    }
};
$warnings = fn($statement) => array_slice(warned(eval("return function () { global \$object; $statement; };")), 1);

$case = 'the direct call warns once';
$direct = $warnings('n(1, 2)');
same(count($direct), 1);

$handingOn = [
    'curry_fixed(2, "n")(1)(2)', 'curry("n", b: 2)(a: 1)', 'curry_right(n(...), 2)(1)',
    'partial("n", [1])()', 'partial_right("n", 2)(1)', 'partial_exact("n", __())(1)',
    'pipe("n")(1)', 'pipe("abs", "n")(1)', 'pipe(pipe("n"), pipe("count", curry("n")))(1)', 'compose("n", "n")(1)',
    'uncurry(fn($a) => "n")(1, 2)', 'args_to_array("n")([1])', 'array_to_args("n")(1)', 'diagonalize("n")(1)',
    'Curry\flip("n")(1, 2)', 'Curry\ary("n", 1)(1, 2)', 'Curry\converge("n", ["n"])(1)',
    'Curry\once("n")(1)', 'Curry\memoize(pipe("n"))(1)', 'Curry\when("n", "n")(1)',
    'Curry\pipe_while("n", "n", "n")(1)', 'curry("n")->__invoke(1)', '\call_user_func(curry("n"), 1)',
];
foreach ($handingOn as $call) {
    $case = "$call hands the result on, so discarding it warns";
    same($warnings($call), $direct);

    $case = "$call does not warn when its result is cast to void or used";
    same($warnings("(void) $call"), []);
    same($warnings("\$GLOBALS['used'] = $call"), []);
}

$usingIt = [
    'curry_fixed(2, "n")(1)', 'pipe("n", "count")(1)', 'pipe(curry("n"), "count")(1)',
    'Curry\negate("n")(1)', 'Curry\tap("n")(1)', 'combine("n")(1)', 'uncombine("n", 1)[0](1)',
    'Curry\all_of("n")(1)', 'Curry\map("n")([1])', 'array_map(curry("n"), [1])', 'Curry\when("n", "abs")(1)',
];
foreach ($usingIt as $call) {
    $case = "$call does not hand the result on, so it does not warn";
    same($warnings($call), []);
}

$case = 'a remembered result warns each time that it is discarded';
same($warnings('$f = Curry\memoize("n"); $f(1); $f(1); $f([]); $f([])'), array_fill(0, 4, $direct[0]));
same($warnings('$f = Curry\once(curry("n")); $f(1); $f(1)'), array_fill(0, 2, $direct[0]));

$case = 'method() warns at each call, as the method does';
same($warnings('$f = Curry\method("n"); $f($object); $f($object)'), $warnings('$object->n(); $object->n()'));

$case = 'a built-in method warns as in the direct call';
same(
    $warnings('curry([new DateTimeImmutable(), "modify"])("+1 day")'),
    $warnings('(new DateTimeImmutable())->modify("+1 day")'),
);
done();
?>
--EXPECT--
ok
