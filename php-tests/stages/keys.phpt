--TEST--
What counts as a key, and what happens to one that comes twice
--FILE--
<?php

use function Curry\{chunk, drop, drop_while, first, group_by, key_by, keys, sorted, take_while, to_array, to_list};
use function Curry\unique;

require __DIR__ . '/../support/stages.inc';

enum Level: int
{
    case High = 3;
}

enum Code: string
{
    case Word = 'word';
    case Digit = '7';
}

enum Plain
{
    case One;
}

$builders = [
    'key_by over an array' => fn($key) => key_by(fn() => $key)(['item']),
    'key_by over a Traversable' => fn($key) => key_by(fn() => $key)(new ArrayIterator(['item'])),
    'key_by with index' => fn($key) => key_by(Curry\index('k'))([['k' => $key]]),
    'group_by over an array' => fn($key) => group_by(fn() => $key)(['item']),
    'group_by over a Traversable' => fn($key) => group_by(fn() => $key)(new ArrayIterator(['item'])),
    'group_by with index' => fn($key) => group_by(Curry\index('k'))([['k' => &$key]]),
    'to_array' => fn($key) => to_array()(yielding([$key, 'item'])),
];
$accepted = [
    [7, 7], [PHP_INT_MIN, PHP_INT_MIN], [PHP_INT_MAX, PHP_INT_MAX], ['7', 7], ['-7', -7], ['07', '07'], ['7.0', '7.0'],
    [' 7', ' 7'], ['-0', '-0'], ['9223372036854775808', '9223372036854775808'], ['', ''], ["a\0b", "a\0b"],
    [true, 1], [false, 0], [Level::High, 3], [Code::Word, 'word'], [Code::Digit, 7],
];
$refused = [
    ['null', null], ['float', 1.0], ['float', 1.5], ['float', NAN], ['array', []], ['stdClass', new stdClass()],
    ['Plain', Plain::One], ['Exception', new Exception('a Stringable')], ['resource*', STDIN],
];
foreach ($builders as $builder => $build) {
    foreach ($accepted as [$given, $key]) {
        $case = "$builder takes " . var_export($given, true) . ' as a key';
        same(array_column(pairs($build($given)), 0), [$key]);
    }
    foreach ($refused as [$type, $given]) {
        $case = "$builder refuses $type as a key";
        throws(
            fn() => pairs($build($given)),
            TypeError::class,
            "*: A key must be of type int|string|bool|BackedEnum, $type given*",
        );
    }
}

$case = 'a lazy key_by gives the items before a refused key';
same(first()(key_by(fn($n) => $n)(new ArrayIterator([1, null]))), 1);

$case = 'a lazy key_by refuses a key that nothing reads';
throws(fn() => to_list()(key_by(fn($n) => $n)(new ArrayIterator([null]))), TypeError::class, '*null given; *');

$case = 'key_by names a repeated key and the ways out';
throws(
    fn() => key_by('strtolower')(['tea', 'jam', 'TEA']),
    ValueError::class,
    'key_by(strtolower): The key "tea" comes twice; use group_by() *unique()*',
);

$case = 'to_array names a repeated key and the way out';
throws(
    fn() => to_array()(yielding([0, 'a'], [1, 'b'], [0, 'c'])),
    ValueError::class,
    'to_array(): The key 0 comes twice; use to_list() *',
);

$case = 'a key is repeated though its first value is null, or the same';
throws(fn() => to_array()(yielding(['k', null], ['k', null])), ValueError::class, '*"k" comes twice*');

$case = 'a long key is named in full';
$address = 'someone.with.a.long.name@department.example.org';
throws(fn() => key_by('trim')([$address, $address]), ValueError::class, "*\"$address\" comes twice*");

$case = 'a huge key does not fill the message';
same(strlen(caught(fn() => key_by('trim')(array_fill(0, 2, str_repeat('k', 99999))))->getMessage()) < 500, true);

$spellings = ['7 and "7"' => [7, '7'], '1 and true' => [1, true], 'an enum and its value' => [3, Level::High]];
foreach ($spellings as $name => [$a, $b]) {
    $case = "$name are one key";
    throws(fn() => key_by(fn($key) => $key)([$a, $b]), ValueError::class, "*The key $a comes twice*");
    throws(fn() => to_array()(yielding([$a, 1], [$b, 2])), ValueError::class, "*The key $a comes twice*");
    same(group_by(fn($key) => $key)([$a, $b]), [$a => [$a, $b]]);
}

$case = 'a lazy key_by builds no array, so a key may come twice';
$twice = key_by('strtolower')(new ArrayObject(['a', 'A']));
same(pairs($twice), [['a', 'a'], ['a', 'A']]);

$case = 'to_array refuses what a lazy key_by repeats';
throws(fn() => to_array()($twice), ValueError::class, '*"a" comes twice*');

$case = 'the ways out work';
same(to_list()($twice), ['a', 'A']);
same(pipe(unique('strtolower'), key_by('strtolower'))(['a', 'A']), ['a' => 'a']);

$odd = [['a', 1], ['a', 2], [new stdClass(), 3], [[1.5], 4], [null, 5], ['7', 6]];
foreach ([drop(0), take_while('is_int'), drop_while('is_null'), unique(), sorted()] as $stage) {
    $case = "{$stage->describe()} passes on repeated keys, and those that no array can hold";
    same(pairs($stage(yielding(...$odd))), $odd);
}

$case = 'keys gives any key as it is';
same(iterator_to_array(keys()(yielding(...$odd))), array_column($odd, 0));

class Keyless extends ArrayIterator
{
    public function key(): never
    {
        throw new LogicException('key() was called');
    }
}

$blind = [to_list(), first(), group_by('abs'), Curry\any('is_int'), Curry\all('is_int'), pipe(drop(1), to_list())];
foreach ([...$blind, pipe(chunk(1), to_list()), pipe(key_by('abs'), to_list())] as $stage) {
    $case = "{$stage->describe()} does not ask its source for keys";
    same($stage(new Keyless([1, 2])), $stage([1, 2]));
}

$case = 'no stage before flat_map asks its source for keys';
same(pipe(Curry\map('abs'), Curry\flat_map(fn($n) => [$n]), to_list())(new Keyless([1, 2])), [1, 2]);

foreach ([to_array(), pipe(keys(), to_list()), first(Curry\with_key('max'))] as $stage) {
    $case = "{$stage->describe()} passes on the exception of key()";
    throws(fn() => $stage(new Keyless([1])), LogicException::class, 'key() was called');
}
done();
?>
--EXPECT--
ok
