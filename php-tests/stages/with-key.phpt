--TEST--
with_key() makes a stage pass the key, and changes nothing anywhere else
--FILE--
<?php

use function Curry\{chunk, filter, flat_map, key_by, map, reduce, sorted, to_list, with_key};

require __DIR__ . '/../support/stages.inc';

$forms = [
    'a plain callback' => [fn($f) => $f, false],
    'a marked callback' => [fn($f) => with_key($f), true],
    'a callback that is marked twice' => [fn($f) => with_key(with_key($f)), true],
    'a marked pipe' => [fn($f) => with_key(pipe($f)), true],
    'a marked magic method' => [fn($f) => with_key([new Relay($f), 'missing']), true],
    'the clone of a mark' => [fn($f) => clone with_key($f), true],
    'a mark that is bound anew' => [fn($f) => with_key($f)->bindTo(new Relay()), true],
    'a mark inside a pipe' => [fn($f) => pipe(with_key($f)), false],
    'a mark inside a partial' => [fn($f) => partial_left(with_key($f)), false],
];
foreach (callback_stages() as $name => $function) {
    foreach (sources() as $source => $from) {
        foreach ($forms as $form => [$wrap, $getsKey]) {
            $seen = new ArrayObject();
            $noting = function (...$arguments) use ($seen, $function, $name) {
                $seen[] = array_slice($arguments, first_role($name) === 'fold' ? 1 : 0);
                return $function(...$arguments);
            };
            $case = "$name gives its usual result with $form, for $source";
            $items = ['a' => 1, 7 => 2];
            same(settled("Curry\\$name"($wrap($noting))($from($items))), "Curry\\$name"($function)($items));

            $case = "$name passes " . ($getsKey ? 'the key behind the value' : 'no key') . " to $form, for $source";
            same((array) $seen, $getsKey ? [[1, 'a'], [2, 7]] : [[1], [2]]);
        }
    }
}

$key = with_key(fn($value, $key) => $key);
$before = [
    'filter' => [filter(), [1, 'k']],
    'sorted' => [sorted(), [0, 'k', 1]],
    'key_by' => [key_by(fn($n) => "n$n"), ['n0', 'n2', 'n1']],
    'chunk' => [chunk(2), [0, 1]],
    'flat_map' => [flat_map(fn($n) => ['inner' => $n]), [0, 1, 2]],
];
foreach (sources() as $source => $from) {
    foreach ($before as $name => [$stage, $keys]) {
        $case = "the key is the one that $name gives, for $source";
        same(pipe($stage, map($key), to_list())($from([0, 2, 'k' => 1])), $keys);
    }
}

$case = 'a key that no array can hold is passed as it is';
same(to_list()(map($key)(yielding([[1.5], 0], [null, 0], ['7', 0]))), [[1.5], null, '7']);

$case = 'a built-in gets the key, coerced';
same(map(with_key('str_repeat'))([2 => 'a']), [2 => 'aa']);
same(map(with_key('str_contains'))([2 => '123']), [2 => true]);

$case = 'a built-in that has no room for the key says so';
throws(fn() => map(with_key('strlen'))(['a']), ArgumentCountError::class, 'strlen() expects exactly 1 argument*');

$case = 'a curry is finished by the key';
same(filter(with_key(curry(fn($wanted, $value, $key) => $key === $wanted, 'b')))(['a' => 1, 'b' => 2]), ['b' => 2]);

$case = 'a function of one value ignores the key';
same(map(with_key(Curry\index('n')))([['n' => 1]]), [1]);

$case = 'a callback that takes the key by reference cannot change it';
same(map(with_key(fn($value, &$key) => $key = 'new'))(['old' => 1]), ['old' => 'new']);

$case = 'reduce passes the carry, the value and the key';
same(reduce(with_key(fn(...$all) => $all), 'carry')(['key' => 'value']), ['carry', 'value', 'key']);

$case = 'a direct call passes its arguments, and no more';
same(with_key(fn(...$all) => $all)(1), [1]);
same(with_key(fn(...$all) => $all)(1, 2, name: 3), [1, 2, 'name' => 3]);

$case = 'a direct call passes references';
with_key('preg_match')('/b/', 'abc', $found);
same($found, ['b']);

$case = 'array_map and when pass no key';
same(array_map(with_key(fn(...$all) => $all), ['k' => 1]), ['k' => [1]]);
same(map(Curry\when('is_int', with_key(fn(...$all) => $all)))(['k' => 1]), ['k' => [1]]);

$case = 'a marked curry still takes its arguments in steps';
same(with_key(curry('str_repeat'))('a')(2), 'aa');

$case = 'a mark shows the parameters and the return type of its function';
same(signature(with_key('str_repeat')), 'string $string, int $times');
same((string) (new ReflectionFunction(with_key('str_repeat')))->getReturnType(), 'string');

$case = 'a mark can be curried';
same(curry(with_key('str_repeat'))('a')(2), 'aa');
done();
?>
--EXPECT--
ok
