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
];
foreach ($holders as $case => $holder) {
    same(leaks([$holder, $holder->describe(), $holder->bound()]), false);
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
    fn() => partial('login', [1 => 'hunter2', -1 => 0]),
    fn() => partial('login')('user', 'hunter2'),
    fn() => pipe('login')('user', 'hunter2'),
    fn() => args_to_array('login')(['user', 'hunter2', 'host']),
];
unset($secret, $holders, $holder);
foreach ($failures as $case => $failure) {
    $error = caught($failure);
    same([$error !== null, leaks($error)], [true, false]);
}
done();
?>
--EXPECT--
ok
