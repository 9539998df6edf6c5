--TEST--
Functions that hold different values show different variables
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

class Account
{
    public function __call($name, $arguments)
    {
    }

    public function pay($sum)
    {
    }
}

$capturing = fn($id) => fn() => $id;
$login = fn(#[SensitiveParameter] $password) => 0;
$objects = [new Account(), new Account()];
$makers = [
    fn($n) => partial_left('abs', $n), fn($n) => partial_right('max', $n), fn($n) => curry(fn(...$all) => 0, name: $n),
    fn($n) => pipe('abs', $capturing($n)), fn($n) => pipe($capturing(0), $capturing($n)), fn($n) => pipe(Curry\negate(curry('max', [$n]))),
    fn($n) => Curry\always($n), fn($n) => Curry\method('pay', $n), fn($n) => Curry\property("p$n"), fn($n) => Curry\index($n), fn($n) => Curry\index(0, $n),
    fn($n) => Curry\take($n), fn($n) => Curry\ary('max', $n), fn($n) => Curry\reduce('max', $n), fn($n) => partial_left(['abs', 'sqrt'][$n], 4),
    fn($n) => partial('max', [$n => 5]), fn($n) => curry([$objects[$n], 'pay']), fn($n) => curry([$objects[$n], 'magic']), fn($n) => curry([$objects[0], "magic$n"]),
    fn($n) => curry($login, "secret $n"), fn($n) => curry($login, [$objects[$n]]), fn($n) => partial_right($login, $n),
    fn($n) => Curry\converge('intdiv', array_combine([['num1', 'num2'], ['num2', 'num1']][$n], ['abs', 'sqrt'])),
];
foreach ($makers as $case => $make) {
    foreach (['getClosureUsedVariables', 'getStaticVariables'] as $question) {
        $ask = fn($n) => (new ReflectionFunction($make($n)))->$question();
        same([$ask(0) === $ask(0), $ask(0) === $ask(1)], [true, false]);
        // Nothing but what was given needs more than serialize().
        same(caught(fn() => serialize($ask(0))), null);
    }
}
unset($case);

$count = 1;
$counter = pipe(function () use (&$count) {
    static $calls = 0;
    return ++$calls;
});
$reflection = new ReflectionFunction($counter);
[$count] = [2, $counter()];
$named = fn($variables) => array_diff_key($variables, ['{function}' => 0]);
same([$named($reflection->getClosureUsedVariables()), $named($reflection->getStaticVariables())], [['count' => 2], ['count' => 2, 'calls' => 1]]);
same($named((new ReflectionFunction(curry('str_pad', 'a', pad_type: 1)))->getClosureUsedVariables()), ['string' => 'a', 'pad_type' => 1]);
$doubled = array_reduce(range(1, 100), fn($f) => pipe($f, $f), $capturing(7));
same(array_values($named((new ReflectionFunction($doubled))->getClosureUsedVariables())), [7, 7]);
done();
?>
--EXPECT--
ok
