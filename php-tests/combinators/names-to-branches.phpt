--TEST--
A function with branches takes the names that Reflection shows
--FILE--
<?php

namespace App;

use Curry;

require __DIR__ . '/../support/check.inc';

const UNIT = 'kg';

class Scale
{
    private const DIGITS = 2;

    public static function show($weight, $unit = UNIT, $digits = self::DIGITS + 1, $note = '')
    {
        return "$weight $unit $digits $note";
    }
}

$case = 'a branch with other names gets the arguments by position';
same(Curry\when('is_string', 'trim')(string: ' a'), 'a');
same(Curry\all_of('is_string', 'strlen')(value: 'a'), true);
same(Curry\any_of('is_int', 'strlen')(value: ''), false);
same(combine('strlen', fn($text) => $text)(string: 'ab'), [2, 'ab']);
same(Curry\converge('str_repeat', [fn($word) => $word, 'strlen'])(word: 'ab'), 'abab');

$case = 'skipped arguments get the defaults of the function that declares them';
$others = fn($a, $b = 0, $c = 0, $d = 0) => [$a, $b, $c, $d];
same(combine(Scale::show(...), $others)(5, note: '!'), ['5 kg 3 !', [5, 'kg', 3, '!']]);
same(curry(combine(Scale::show(...), $others), note: '!')(5), ['5 kg 3 !', [5, 'kg', 3, '!']]);

$case = 'a default that throws';
throws(fn() => combine(fn($a, $b = NOPE, $c = 0) => 0, fn($x) => 0)(1, c: 1), \Error::class, 'Undefined constant*');

$case = 'a branch that accepts all the names gets them by name';
same(combine(fn($a, $b) => 0, fn($b, $a) => "$a$b", fn(...$all) => $all)(b: 2, a: 1), [0, '12', ['b' => 2, 'a' => 1]]);

$case = 'a variadic branch whose required parameter no name fills';
same(combine(fn($a, $b) => 0, fn($first, ...$rest) => [$first, $rest])(b: 2, a: 1), [0, [1, [2]]]);
same(combine(fn($a, $b) => 0, 'max')(b: 2, a: 1), [0, 2]);

$case = 'a name that nothing declares';
throws(fn() => combine('strlen', 'trim')(text: 'a'), \Error::class, 'Unknown named parameter $text');

$case = 'when() with no else gives back the first argument';
same(Curry\when('is_int', 'abs')(value: 'a'), 'a');
same(Curry\when('is_int', fn($text, $more = 0) => 0)(text: 'a'), 'a');
same(Curry\when(fn(...$any) => false, 'trim')(string: 'a'), 'a');

$case = 'a key function gets the names in the order of the target';
$rate = Curry\memoize(fn($from, $to) => "$from>$to", key: fn(...$parts) => implode('|', $parts));
same($rate(from: 'EUR', to: 'USD'), 'EUR>USD');
same($rate(to: 'EUR', from: 'USD'), 'USD>EUR');

$case = 'a key function with another name';
same(Curry\memoize(fn($list) => $list[0], key: Curry\method('count'))(list: new \ArrayObject([7])), 7);

$case = 'a secret of the key function';
$login = Curry\memoize(fn($user, $word, $page) => 0, key: fn($user, #[\SensitiveParameter] $word, $page) => 0);
same(curry($login, 'ann', 'x')->describe(), 'curried memoize({closure}, {closure})("ann", <sensitive>, ...)');
done();
?>
--EXPECT--
ok
