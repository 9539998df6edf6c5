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
    'the argument of partial_left' => fn($n) => partial_left('abs', $n),
    'the argument of partial_right' => fn($n) => partial_right('max', $n),
    'a named argument' => fn($n) => curry(fn(...$all) => 0, name: $n),
    'what a later stage captures' => fn($n) => pipe('abs', $capturing($n)),
    'what two stages capture under one name' => fn($n) => pipe($capturing(0), $capturing($n)),
    'an argument deep in a nest' => fn($n) => pipe(Curry\negate(curry('max', [$n]))),
    'the value of always' => fn($n) => Curry\always($n),
    'the argument of method' => fn($n) => Curry\method('pay', $n),
    'the name of property' => fn($n) => Curry\property("p$n"),
    'the key of index' => fn($n) => Curry\index($n),
    'the default of index' => fn($n) => Curry\index(0, $n),
    'the count of take' => fn($n) => Curry\take($n),
    'the count of ary' => fn($n) => Curry\ary('max', $n),
    'the initial value of reduce' => fn($n) => Curry\reduce('max', $n),
    'the target' => fn($n) => partial_left(['abs', 'sqrt'][$n], 4),
    'the position of an argument' => fn($n) => partial('max', [$n => 5]),
    'the object of a method' => fn($n) => curry([$objects[$n], 'pay']),
    'the object of a magic method' => fn($n) => curry([$objects[$n], 'magic']),
    'the name of a magic method' => fn($n) => curry([$objects[0], "magic$n"]),
    'a sensitive string' => fn($n) => curry($login, "secret $n"),
    'an object in a sensitive array' => fn($n) => curry($login, [$objects[$n]]),
    'a sensitive argument of partial_right' => fn($n) => partial_right($login, $n),
    'the names of the branches of converge' =>
        fn($n) => Curry\converge('intdiv', array_combine([['num1', 'num2'], ['num2', 'num1']][$n], ['abs', 'sqrt'])),
];
foreach ($makers as $name => $make) {
    foreach (['getClosureUsedVariables', 'getStaticVariables'] as $question) {
        $ask = fn($n) => (new ReflectionFunction($make($n)))->$question();
        $case = "$question() differs exactly when there is a difference in $name";
        same($ask(0) === $ask(0), true);
        same($ask(0) === $ask(1), false);

        $case = "$question() adds nothing that serialize() refuses, for $name";
        same(caught(fn() => serialize($ask(0))), null);
    }
}

$case = 'the variables of the target show their present values';
$count = 1;
$counter = pipe(function () use (&$count) {
    static $calls = 0;
    return ++$calls;
});
$reflection = new ReflectionFunction($counter);
$counter();
$count = 2;
$named = fn($variables) => array_diff_key($variables, ['{function}' => 0]);
same($named($reflection->getClosureUsedVariables()), ['count' => 2]);
same($named($reflection->getStaticVariables()), ['count' => 2, 'calls' => 1]);

$case = 'a bound argument goes by the name of its parameter';
$padding = new ReflectionFunction(curry('str_pad', 'a', pad_type: 1));
same($named($padding->getClosureUsedVariables()), ['string' => 'a', 'pad_type' => 1]);

$case = 'a pipe that is doubled 100 times shows each shared pipe once';
$doubled = array_reduce(range(1, 100), fn($f) => pipe($f, $f), $capturing(7));
same(array_values($named((new ReflectionFunction($doubled))->getClosureUsedVariables())), [7, 7]);
done();
?>
--EXPECT--
ok
