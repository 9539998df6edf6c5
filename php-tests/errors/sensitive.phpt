--TEST--
A sensitive value shows in no message, dump or trace
--INI--
zend.exception_ignore_args=0
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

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
    curry('login', __(), $secret),
    curry('login')(password: $secret),
    curry_right('login', __(), $secret),
    partial('login', [1 => $secret]),
    partial_right('login', $secret, 'host'),
    partial_right(fn($a, $b, #[SensitiveParameter] $c = '') => throw new Exception(), $secret),
    partial_exact('login', __(), $secret, __()),
    curry(pipe('login'), __(), $secret),
    curry(Curry\flip('login'), $secret),
    curry(Curry\memoize(curry('login')), __(), $secret),
    curry(combine(fn($a, $b) => 0, 'login'), __(), $secret),
    curry(args_to_array('login'), ['user', $secret]),
    curry(fn($a, #[SensitiveParameter] ...$rest) => 0, __(), $secret, key: $secret),
    curry('password_hash', $secret),
    pipe(curry('login', __(), $secret)),
    Curry\method('login', $secret),
    curry(combine(fn($a, $b, $c, $d, ...$rest) => 0, 'login'), password: $secret),
    curry(combine(fn($password, $b, $c, $d) => 0, 'login'), password: $secret),
    curry(Curry\when(fn($a, $b, $c, $d, ...$rest) => true, 'login'), password: $secret),
    curry(Curry\all_of('is_string', 'login'), __(), $secret),
    curry(uncurry(curry(fn($a, #[SensitiveParameter] $b = '') => 0)), __(), $secret),
    curry(uncurry(curry(fn($a, #[SensitiveParameter] $b = '') => 0), 2), __(), $secret),
    curry(uncurry(curry(fn($a, $b, #[SensitiveParameter] $c = '') => 0), 2), c: $secret),
    curry(partial_right(fn($a, #[SensitiveParameter] $b) => 0, 'x'), __(), $secret),
    curry(Curry\pipe_while('is_string', fn(#[SensitiveParameter] $a) => throw new Exception()), $secret),
    curry(Curry\map(fn(#[SensitiveParameter] $a) => throw new Exception()), [$secret]),
    Curry\reduce(fn(#[SensitiveParameter] $carry, $item) => 0, $secret),
    curry([new class {
        public function __call($name, #[SensitiveParameter] $arguments)
        {
            throw new Exception();
        }
    }, 'login'], $secret),
];
foreach ($holders as $case => $holder) {
    same(leaks([$holder, $holder->describe(), $holder->bound()]), false);
    $reflection = new ReflectionFunction($holder);
    same(leaks([$reflection->getClosureUsedVariables(), $reflection->getStaticVariables(), "$reflection"]), false);
    same([leaks(caught(fn() => $holder())), leaks(caught(fn() => "$holder"))], [false, false]);
}
same($holders[0]->bound()[1]->getValue(), $secret);
same(partial_right('login', $secret, 'host')->describe(), 'partial_right login(..., <sensitive>, "host")');

$failures = [
    fn() => curry('login')('user', 'hunter2', 'host'),
    fn() => curry('login')->__invoke('user', host: 'host', password: 'hunter2'),
    fn() => curry('login')->call(new stdClass(), 'user', 'hunter2', 'host'),
    fn() => curry('login')('user', 'hunter2', nope: 1),
    fn() => curry('login', 'user', 'hunter2', nope: 1),
    fn() => curry_fixed(-1, 'login', password: 'hunter2'),
    fn() => curry_fixed(_function: 'login', password: 'hunter2'),
    fn() => curry_right_fixed(_function: 'login', password: 'hunter2'),
    fn() => curry(password: 'hunter2'),
    fn() => partial(fixed: [1 => 'hunter2']),
    fn() => curry_args(args: ['user', 'hunter2']),
    fn() => curry_right_args(args: ['hunter2']),
    fn() => Curry\reduce(initial: 'hunter2'),
    fn() => Curry\map(fn(#[SensitiveParameter] $a) => throw new Exception())(['hunter2']),
    fn() => partial('login', [1 => 'hunter2', -1 => 0]),
    fn() => partial('login')('user', 'hunter2'),
    fn() => pipe('login')('user', 'hunter2'),
    fn() => args_to_array('login')(['user', 'hunter2', 'host']),
];
unset($secret, $holders, $holder, $reflection);
throws($failures[6], ArgumentCountError::class, 'curry_fixed(): Argument #1 ($_arity) not passed');
foreach ($failures as $case => $failure) {
    $error = caught($failure);
    same([$error !== null, leaks($error)], [true, false]);
}
done();
?>
--EXPECT--
ok
