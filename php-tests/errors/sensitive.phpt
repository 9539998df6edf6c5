--TEST--
A sensitive value shows in no message, dump or trace
--INI--
zend.exception_ignore_args=0
--FILE--
<?php

require __DIR__ . '/../support/stages.inc';

function login($user, #[SensitiveParameter] $password, $host)
{
    throw new RuntimeException('refused');
}

function leaks($thing)
{
    ob_start();
    var_dump($thing);
    return str_contains(ob_get_clean(), 'hunter2');
}

$secret = 'hunter2';
$holders = [
    'a curry' => curry('login', __(), $secret),
    'a step with a name' => curry('login')(password: $secret),
    'curry_right' => curry_right('login', __(), $secret),
    'partial' => partial('login', [1 => $secret]),
    'partial_right' => partial_right('login', $secret, 'host'),
    'partial_right with an optional parameter' =>
        partial_right(fn($a, $b, #[SensitiveParameter] $c = '') => throw new Exception(), $secret),
    'partial_exact' => partial_exact('login', __(), $secret, __()),
    'a curried pipe' => curry(pipe('login'), __(), $secret),
    'flip' => curry(Curry\flip('login'), $secret),
    'memoize' => curry(Curry\memoize(curry('login')), __(), $secret),
    'a later branch of combine' => curry(combine(fn($a, $b) => 0, 'login'), __(), $secret),
    'args_to_array' => curry(args_to_array('login'), ['user', $secret]),
    'a variadic parameter' => curry(fn($a, #[SensitiveParameter] ...$rest) => 0, __(), $secret, key: $secret),
    'a built-in' => curry('password_hash', $secret),
    'a curry in a pipe' => pipe(curry('login', __(), $secret)),
    'method' => Curry\method('login', $secret),
    'combine, where another branch collects the name' =>
        curry(combine(fn($a, $b, $c, $d, ...$rest) => 0, 'login'), password: $secret),
    'combine, where another branch has the name elsewhere' =>
        curry(combine(fn($password, $b, $c, $d) => 0, 'login'), password: $secret),
    'when' => curry(Curry\when(fn($a, $b, $c, $d, ...$rest) => true, 'login'), password: $secret),
    'all_of' => curry(Curry\all_of('is_string', 'login'), __(), $secret),
    'uncurry' => curry(uncurry(curry(fn($a, #[SensitiveParameter] $b = '') => 0)), __(), $secret),
    'uncurry with levels' => curry(uncurry(curry(fn($a, #[SensitiveParameter] $b = '') => 0), 2), __(), $secret),
    'uncurry with a name' => curry(uncurry(curry(fn($a, $b, #[SensitiveParameter] $c = '') => 0), 2), c: $secret),
    'a curried partial_right' => curry(partial_right(fn($a, #[SensitiveParameter] $b) => 0, 'x'), __(), $secret),
    'pipe_while' =>
        curry(Curry\pipe_while('is_string', fn(#[SensitiveParameter] $a) => throw new Exception()), $secret),
    'map' => curry(Curry\map(fn(#[SensitiveParameter] $a) => throw new Exception()), [$secret]),
    'reduce' => Curry\reduce(fn(#[SensitiveParameter] $carry, $item) => 0, $secret),
    'with_key' => curry(Curry\with_key('login'), __(), $secret),
    'a stage whose callback has a sensitive key' =>
        curry(Curry\map(Curry\with_key(fn($a, #[SensitiveParameter] $key) => throw new Exception())), [$secret => 1]),
    'a magic method' => curry([new class {
        public function __call($name, #[SensitiveParameter] $arguments)
        {
            throw new Exception();
        }
    }, 'login'], $secret),
];
foreach ($holders as $name => $holder) {
    $case = "no dump shows the secret of $name";
    same(leaks($holder), false);
    same(leaks($holder->describe()), false);
    same(leaks($holder->bound()), false);

    $case = "Reflection does not show the secret of $name";
    $reflection = new ReflectionFunction($holder);
    same(leaks($reflection->getClosureUsedVariables()), false);
    same(leaks($reflection->getStaticVariables()), false);
    same(leaks("$reflection"), false);

    $case = "no error shows the secret of $name";
    same(leaks(caught(fn() => $holder())), false);
    same(leaks(caught(fn() => "$holder")), false);
}

$case = 'bound() gives the secret to whoever unwraps it';
same($holders['a curry']->bound()[1]->getValue(), $secret);

$case = 'a description hides only the secret';
same(partial_right('login', $secret, 'host')->describe(), 'partial_right login(..., <sensitive>, "host")');

$failures = [
    'a target that throws' => fn() => curry('login')('user', 'hunter2', 'host'),
    '__invoke()' => fn() => curry('login')->__invoke('user', host: 'host', password: 'hunter2'),
    'call()' => fn() => curry('login')->call(new stdClass(), 'user', 'hunter2', 'host'),
    'a step with an unknown name' => fn() => curry('login')('user', 'hunter2', nope: 1),
    'curry with an unknown name' => fn() => curry('login', 'user', 'hunter2', nope: 1),
    'curry_fixed with a bad arity' => fn() => curry_fixed(-1, 'login', password: 'hunter2'),
    'curry_fixed with no arity' => fn() => curry_fixed(_function: 'login', password: 'hunter2'),
    'curry_right_fixed with no arity' => fn() => curry_right_fixed(_function: 'login', password: 'hunter2'),
    'curry with no function' => fn() => curry(password: 'hunter2'),
    'partial with no function' => fn() => partial(fixed: [1 => 'hunter2']),
    'curry_args with no function' => fn() => curry_args(args: ['user', 'hunter2']),
    'curry_right_args with no function' => fn() => curry_right_args(args: ['hunter2']),
    'reduce with no function' => fn() => Curry\reduce(initial: 'hunter2'),
    'a map that throws' => fn() => Curry\map(fn(#[SensitiveParameter] $a) => throw new Exception())(['hunter2']),
    'partial with a bad position' => fn() => partial('login', [1 => 'hunter2', -1 => 0]),
    'a partial with too few arguments' => fn() => partial('login')('user', 'hunter2'),
    'a pipe with too few arguments' => fn() => pipe('login')('user', 'hunter2'),
    'args_to_array' => fn() => args_to_array('login')(['user', 'hunter2', 'host']),
];
foreach (array_filter(array_keys(callback_stages()), fn($name) => first_role($name) !== 'fold') as $name) {
    $onValue = fn() => "Curry\\$name"(fn(#[SensitiveParameter] $value) => throw new Exception());
    $onKey = fn() => "Curry\\$name"(Curry\with_key(fn($value, #[SensitiveParameter] $key) => throw new Exception()));
    $failures["$name on a secret value"] = fn() => $onValue()(['hunter2']);
    $failures["$name on a secret key"] = fn() => $onKey()(['hunter2' => 1]);
    $failures["$name on a secret value in a Traversable"] = fn() => [...$onValue()(new ArrayObject(['hunter2']))];
    $failures["$name on a secret key in a Traversable"] = fn() => [...$onKey()(new ArrayObject(['hunter2' => 1]))];
}
$folding = Curry\with_key(fn($all, $value, #[SensitiveParameter] $key) => throw new Exception());
$failures['reduce on a secret key'] = fn() => Curry\reduce($folding)(['hunter2' => 1]);
$failures['key_by with a secret that comes twice'] = fn() =>
    Curry\key_by(fn(#[SensitiveParameter] $value) => $value)(['hunter2', 'hunter2']);
unset($secret, $holders, $holder, $reflection);

$case = 'an argument that was not passed is still named';
throws(
    $failures['curry_fixed with no arity'],
    ArgumentCountError::class,
    'curry_fixed(): Argument #1 ($_arity) not passed',
);

foreach ($failures as $name => $failure) {
    $case = "the error from $name hides the secret";
    $error = caught($failure);
    same($error !== null, true);
    same(leaks($error), false);
}
done();
?>
--EXPECT--
ok
