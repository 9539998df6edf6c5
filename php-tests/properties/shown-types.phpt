--TEST--
No working call or result violates a type that a random function with branches shows
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

/** What a call gives, or null if it does not work. */
function result_of(Closure $f, array $arguments)
{
    try {
        return [@$f(...$arguments)];
    } catch (Error) {
        return null;
    }
}

function pick(array $choices)
{
    return $choices[array_rand($choices)];
}

function random_branch()
{
    static $made = [];
    $names = array_slice(pick([['a', 'b'], ['a', 'b'], ['b', 'a'], ['x', 'y']]), 0, mt_rand(1, 2));
    $types = ['', 'mixed', 'int', 'string', 'float', 'bool', '?array', 'Countable', 'object', 'ArrayObject|int'];
    $parameters = implode(', ', array_map(fn($name) => pick($types) . " \$$name", $names));
    $code = "fn($parameters" . pick(['', '', '', ', int ...$rest', ', ...$rest']) . ')'
        . pick([': array => get_defined_vars()', ": bool => (bool) \$$names[0]", " => \$$names[0]"]);
    return $made[$code] ??= eval("return $code;");
}

$makers = [
    fn($a, $b, $c) => combine($a, $b, $c),
    fn($a, $b) => Curry\converge(fn(...$all): array => $all, [$a, $b]),
    fn($a, $b) => Curry\when($a, $b),
    fn($a, $b, $c) => Curry\when($a, $b, $c),
    fn($a, $b) => Curry\when($a, $b, $b),
    fn($a, $b) => Curry\all_of($a, $b),
    fn($a, $b) => Curry\any_of($a, $b),
    fn($a, $b) => Curry\memoize($a, key: $b),
];
$values = [0, 1, 1.5, '1', '01', 'a', true, null, [], new ArrayObject(), new stdClass()];
$checked = 0;
for ($seed = 0; $seed < scaled(3000); $seed++) {
    mt_srand($seed);
    $case = "seed $seed";
    $f = pick($makers)(random_branch(), random_branch(), random_branch());
    $reflector = new ReflectionFunction($f);
    $declared = array_filter($reflector->getParameters(), fn($parameter) => !$parameter->isVariadic());
    $names = array_column($declared, 'name');
    $head = implode(', ', array_map('shown', $declared)) . ')' . rtrim(": {$reflector->getReturnType()}", ': ');
    foreach (range(1, 12) as $round) {
        $arguments = array_map(fn() => pick($values), $names);
        $byName = mt_rand(0, 1);
        $list = implode(', ', array_map(fn($name) => $byName ? "$name: \$$name" : "\$$name", $names));
        // It enforces what is shown, as PHP 8.6's $f(?) does.
        $enforced = eval("return fn($head => \$f($list);");
        if ($direct = result_of($f, $byName ? array_combine($names, $arguments) : $arguments)) {
            same(result_of($enforced, $arguments), $direct);
            $checked++;
        }
    }
}
$case = 'enough of the random calls worked';
same($checked > scaled(3000), true);

$case = 'a class type of a function that always runs is kept';
same(signature(combine(fn($a, $b) => 0, fn(Countable $list) => 0)), 'Countable $a, $b');
same(signature(Curry\when(fn(Countable $list) => 0, 'trim')), 'Countable $string, $characters=');
same(signature(Curry\memoize(fn(Countable $list) => 0, key: 'spl_object_id')), 'object $list');

$case = 'a default that is not of the shown type is hidden';
$keyed = Curry\memoize(fn($a, $b = false) => 1, key: fn($a, array $b = []) => 2);
same((new ReflectionParameter($keyed, 'b'))->isDefaultValueAvailable(), false);

$case = 'a key function that a reference skips lends no type';
same(signature(Curry\memoize(fn(&$a, $b) => 1, key: fn($a, array $b) => 2)), '&$a, $b');

$case = 'a type that all the branches share is kept';
same(signature(combine('strlen', 'strrev')), 'string $string');

$pair = curry(fn($a, $b): int => 0);
$mayGiveSteps = [
    'args_to_array' => args_to_array($pair),
    'a fixed arity' => curry_fixed(1, $pair),
    'uncurry' => uncurry(curry(fn($a, $b, $c): int => 0), 2),
    'ary' => Curry\ary($pair, 1),
    'once' => Curry\once($pair),
    'memoize by a key' => Curry\memoize($pair, key: fn($a) => $a),
    'a name for an optional parameter' => Curry\converge(curry(fn($a, $b, $c = 0): int => 0), ['abs', 'c' => 'abs']),
];
foreach ($mayGiveSteps as $name => $f) {
    $case = "no return type where a step may come back: $name";
    same((new ReflectionFunction($f))->getReturnType(), null);
}
$case = 'a target that does not wait';
same((string) (new ReflectionFunction(args_to_array(pipe('intdiv'))))->getReturnType(), 'int');

$case = 'a magic method lends its object';
$magic = new class {
    /** Not about any one method. */
    public function __call($name, $arguments)
    {
    }
};
same((new ReflectionFunction(curry([$magic, 'find'])))->getClosureThis(), $magic);

$case = 'a magic method does not lend its comment';
same((new ReflectionFunction(curry([$magic, 'find'])))->getDocComment(), false);
done();
?>
--EXPECT--
ok
