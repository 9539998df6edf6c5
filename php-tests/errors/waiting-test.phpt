--TEST--
A test that still waits for an argument is an error, and a function that is only data is true
--FILE--
<?php

require __DIR__ . '/../support/stages.inc';

$allowed = curry(fn($role, $user, $page) => false, 'admin');
$users = [
    'filter' => fn($test, $value) => Curry\filter($test)([$value]) !== [],
    'lazy filter' => fn($test, $value) => iterator_count(Curry\filter($test)(new ArrayIterator([$value]))) > 0,
    'when' => fn($test, $value) => Curry\when($test, Curry\always(true), Curry\always(false))($value),
    'all_of' => fn($test, $value) => Curry\all_of($test)($value),
    'any_of' => fn($test, $value) => Curry\any_of($test)($value),
    'pipe_while' => fn($test, $value) => Curry\pipe_while($test, Curry\always(true))($value) === true,
    'negate' => fn($test, $value) => !Curry\negate($test)($value),
    'memoize' => fn($test, $value) => Curry\memoize(Curry\always(true), key: $test)($value),
    'take_while' => fn($test, $value) => Curry\take_while($test)([$value]) !== [],
    'drop_while' => fn($test, $value) => Curry\drop_while($test)([$value]) === [],
    'unique' => fn($test, $value) => Curry\unique($test)([$value]) !== [],
    'sorted' => fn($test, $value) => Curry\sorted($test)([$value]) !== [],
    'first' => fn($test, $value) => Curry\first($test)([$value]) !== null,
    'any' => fn($test, $value) => Curry\any($test)([$value]),
    'all' => fn($test, $value) => Curry\all($test)([$value]),
];
$calledBefore = fn($f) => [$f('ann'), $f][1];
$waiting = [
    'a curry' => $allowed,
    'a curry with a hole' => curry(fn($user, $role, $page) => false, __(), 'admin'),
    'a last stage' => pipe('trim', $allowed),
    'an earlier stage' => pipe($allowed, Curry\tap('is_object')),
    'a nested pipe' => pipe(pipe('trim', $allowed), Curry\identity(...)),
    'a branch' => Curry\when('is_string', $allowed),
    'with_key' => pipe(Curry\with_key($allowed)),
    'ary' => Curry\ary($allowed, 1),
    'a step that memoize remembers' => $calledBefore(Curry\memoize($allowed)),
    'a step that memoize remembers from a pipe' => $calledBefore(Curry\memoize(pipe($allowed, Curry\tap('is_int')))),
    'a step that once remembers from a branch' => $calledBefore(Curry\once(Curry\when('is_string', $allowed))),
    'a step that memoize met in an earlier test' => Curry\memoize(pipe($allowed, Curry\identity(...))),
    'a step that once met in an earlier test' => Curry\once(pipe($allowed, Curry\identity(...))),
    'a step that once remembers' => $calledBefore(Curry\once($allowed)),
];
foreach ($users as $user => $use) {
    foreach ($waiting as $name => $test) {
        $case = "$name as the test of $user";
        throws(fn() => $use($test, 'ann'), ArgumentCountError::class, 'Missing argument *; it still needs $page');
    }
    $case = "functions as data in $user";
    same($use(Curry\index('handler'), ['handler' => $allowed('ann')]), true);
    same($use(fn($name) => $allowed($name), 'ann'), true);
    same($use($calledBefore(Curry\memoize(fn($name) => $allowed($name))), 'ann'), true);

    $case = "a step that is finished on the way, in $user";
    $kept = null;
    $finish = function ($step) use (&$kept) {
        return !($kept = $step)('home');
    };
    same($use(pipe($allowed, $finish), 'ann'), true);
    same($use(Curry\identity(...), $kept), true);
}

$withKey = Curry\with_key(curry(fn($role, $user, $key, $page) => false, 'admin'));
$decides = fn($stage) => !in_array(first_role($stage), ['function', 'toItems', 'fold']);
foreach (array_filter(array_keys(callback_stages()), $decides) as $stage) {
    foreach (sources() as $source => $from) {
        foreach ($waiting + ['a curry that gets the key' => $withKey] as $name => $test) {
            $case = "$name as the callback of $stage, for $source";
            $run = fn() => settled("Curry\\$stage"($test)($from(['ann'])));
            throws($run, ArgumentCountError::class, 'Missing argument *; it still needs $page');
        }
    }
}

foreach (['key_by', 'group_by'] as $stage) {
    $case = "a function that is only data is no key for $stage";
    throws(fn() => "Curry\\$stage"(fn($name) => $allowed($name))(['ann']), TypeError::class, '*A key must be *');
}

$case = 'map may give steps with the key too';
same(Curry\map($withKey)(['ann'])[0]('home'), false);

$case = 'map may give steps';
same(Curry\map(curry('str_repeat'))(['a'])[0](2), 'aa');
done();
?>
--EXPECT--
ok
