--TEST--
The stages describe themselves, and say what is wrong with their arguments
--FILE--
<?php

use function Curry\{all, any, chunk, drop, drop_while, first, group_by, key_by, keys, map, sorted};
use function Curry\{take_while, to_array, to_list, unique, with_key};

require __DIR__ . '/../support/stages.inc';

$described = [
    'drop(2)' => drop(2),
    'take_while(trim)' => take_while('trim'),
    'drop_while(trim)' => drop_while('trim'),
    'chunk(3)' => chunk(3),
    'unique()' => unique(),
    'unique(trim)' => unique('trim'),
    'sorted()' => sorted(null, false),
    'sorted(descending: true)' => sorted(descending: true),
    'sorted(trim, descending: true)' => sorted('trim', true),
    'sorted(trim, ltrim, descending: [false, true])' => sorted([trim(...), ltrim(...)], [false, true]),
    'sorted(compare: strcmp, limit: 3)' => sorted(compare: 'strcmp', limit: 3),
    'group_by(trim, counted())' => group_by('trim', Curry\counted()),
    'summary(last(default: 0), all: joined("-"), 7: maximum())' =>
        Curry\summary([Curry\last(default: 0), 'all' => Curry\joined('-'), 7 => Curry\maximum()]),
    'scan(max, 0)' => Curry\scan('max', 0),
    'key_by(trim)' => key_by('trim'),
    'keys()' => keys(),
    'to_list()' => to_list(),
    'to_array()' => to_array(),
    'group_by(trim)' => group_by('trim'),
    'first()' => first(),
    'first(default: 0)' => first(default: 0),
    'first(trim, default: "none")' => first('trim', 'none'),
    'any(trim)' => any('trim'),
    'all(trim)' => all('trim'),
    'map(with_key(max))' => map(with_key('max')),
];
foreach ($described as $text => $stage) {
    $case = "$text describes itself as it was written";
    same($stage->describe(), $text);

    $case = "$text needs one iterable";
    same(signature($stage), 'iterable $items');
    throws(fn() => $stage('text'), TypeError::class, '*($items) must be of type Traversable|array, string given');
    throws(fn() => $stage(), ArgumentCountError::class, 'Missing argument 1 *needs iterable $items');

    $case = "$text takes its items by name, and ignores a further argument";
    same($stage(items: ['a']), $stage(['a'], 'key'));
}

$case = 'drop refuses a negative count';
throws(fn() => drop(-1), ValueError::class, 'Curry\drop(): Argument #1 ($count) must be greater than or equal to 0');

foreach ([0, -1, PHP_INT_MIN] as $size) {
    $case = "chunk refuses the size $size";
    throws(fn() => chunk($size), ValueError::class, 'Curry\chunk(): Argument #1 ($size) must be greater than *');
}

$case = 'a count is coerced in weak mode';
same(drop('1')([1, 2]), [1 => 2]);

foreach ([SORT_ASC, SORT_DESC, 0, 1, 'desc', '', 1.0, null] as $flag) {
    $case = 'sorted refuses ' . json_encode($flag) . ' as $descending, in weak mode too';
    $message = 'Curry\sorted(): Argument #2 ($descending) must be of type bool, ' . get_debug_type($flag) . ' given';
    throws(fn() => sorted(null, $flag), TypeError::class, $message);
    throws(fn() => sorted(descending: $flag), TypeError::class, $message);
}

$case = 'sorted refuses a direction in place of its callback';
throws(fn() => sorted(true), TypeError::class, 'Curry\sorted(): Argument #1 ($by) must be a valid callback*');

$withKey = '; to get the key too, wrap the callback in Curry\with_key()';
foreach (sources() as $source => $from) {
    foreach (array_keys(callback_stages()) as $name) {
        $case = "$name names the way out for a callback that requires one more argument, for $source";
        $callback = first_role($name) === 'fold' ? fn($carry, $value, $key) => 0 : fn($value, $key) => 0;
        $more = $name === 'sorted' ? ', and to compare two values, pass it as compare:' : '';
        $run = fn() => settled("Curry\\$name"($callback)($from([1])));
        throws($run, ArgumentCountError::class, "Too few arguments to function *expected$withKey$more");
    }
    $case = "so it does for a built-in function, for $source";
    $run = fn() => settled(sorted('strcmp')($from(['b'])));
    throws($run, ArgumentCountError::class, "strcmp() expects exactly 2 arguments, 1 given$withKey, *compare:");

    $unadvised = [
        'an error inside the callback' => map(fn($value) => strcmp($value)),
        'a callback that has the key already' => map(with_key(fn($value, $key, $more) => 0)),
        'a curry that waits' => any(curry(fn($value, $key) => true)),
        'an inner stage, which has advised already' => map(fn($value) => map('strcmp')([$value])),
    ];
    foreach ($unadvised as $name => $stage) {
        $case = "there is no more such advice for $name, for $source";
        $message = caught(fn() => settled($stage($from(['a']))))->getMessage();
        same(substr_count($message, $withKey), (int) str_contains($name, 'advised'));
    }
}

$badKeys = [
    [null, "null given; give a default in its place, as Curry\\index('name', 'none') does"],
    [1.5, 'float given; turn it into a string first, as number_format() does'],
    [new DateTimeImmutable(), "DateTimeImmutable given; turn it into a string first, as a date's format() does"],
    [[], 'array given'],
];
foreach ($badKeys as [$key, $case]) {
    throws(fn() => group_by(fn() => $key)([1]), TypeError::class, "group_by({closure}): A key must be of type *$case");
    throws(fn() => key_by(fn() => $key)([1]), TypeError::class, "key_by({closure}): A key must be of type *$case");
}

$case = 'unique refuses a recursive array, as memoize does';
$loop = [1];
$loop[] = &$loop;
throws(fn() => unique()([$loop]), Error::class, 'unique() cannot use a recursive array as a key');
$loop = null;

$advice = '; it returns a function that takes the items, so write ';
foreach (sources() as $source => $from) {
    foreach (['to_list', 'to_array', 'keys'] as $name) {
        $case = "$name(\$items) says how to write it, for $source";
        throws(
            fn() => "Curry\\$name"($from([1, 2])),
            ArgumentCountError::class,
            "Curry\\$name() expects exactly 0 arguments, 1 given$advice*$name()(\$items)",
        );
    }
    foreach (['sorted', 'unique', 'first', 'filter', 'sum', 'counted', 'maximum', 'last', 'flat_map'] as $name) {
        $case = "$name(\$items) says how to write it, for $source";
        throws(fn() => "Curry\\$name"($from([1, 2])), TypeError::class, "*valid callback*$advice*$name()(\$items)");
    }
    foreach (['map', 'filter', 'take_while', 'drop_while', 'unique', 'key_by', 'sum', 'any', 'all'] as $name) {
        $case = "$name(\$function, \$items) says how to write it, for $source";
        throws(
            fn() => "Curry\\$name"('abs', $from([1, 2])),
            ArgumentCountError::class,
            "*2 given$advice*$name(...)(\$items)",
        );
    }
    $slips = [
        'group_by' => fn($items) => group_by('abs', $items),
        'summary' => fn($items) => Curry\summary($items),
        'joined' => fn($items) => Curry\joined($items),
        'sorted' => fn($items) => sorted(compare: $items),
    ];
    foreach ($slips as $name => $slip) {
        $case = "the items in place of another argument of $name get the advice, for $source";
        throws(fn() => $slip($from([1, 2])), TypeError::class, "*$advice*$name(*)(\$items)");
    }
    foreach (['take', 'drop', 'chunk'] as $name) {
        $case = "$name(2, \$items) says how to write it, for $source";
        throws(fn() => "Curry\\$name"(2, $from([1])), ArgumentCountError::class, "*$advice*$name(...)(\$items)");
    }
}

$case = 'sorted($items) says how to write it for a list of words';
throws(fn() => sorted(['pear', 'apple', 'fig']), TypeError::class, "*$advice*");

$case = 'the items before the other argument get the advice too';
throws(fn() => map([1, 2], 'abs'), ArgumentCountError::class, "*$advice*map(...)(\$items)");
throws(fn() => chunk([1, 2], 2), ArgumentCountError::class, "*$advice*chunk(...)(\$items)");

foreach (sources() as $source => $from) {
    $items = $from([1, 2]);
    $case = "sorted(\$by, \$items) says how to write it, for $source";
    $message = 'Curry\sorted(): Argument #2 ($descending) must be of type bool, ' . get_debug_type($items) . ' given';
    throws(fn() => sorted('abs', $items), TypeError::class, "$message{$advice}Curry\\sorted(...)(\$items)");

    foreach (['take', 'drop', 'chunk'] as $name) {
        $case = "$name(\$items) says how to write it, for $source";
        throws(fn() => "Curry\\$name"($items), TypeError::class, "*must be of type int, *$advice*$name(...)(\$items)");
    }
}

$case = 'sorted refuses an empty array as $descending, and takes it for the items';
throws(fn() => sorted(null, []), TypeError::class, "*(\$descending) must be of type bool, array given$advice*");
throws(fn() => sorted(descending: []), TypeError::class, "*(\$descending) must be of type bool, array given$advice*");

$fieldAdvice = '; to read a field of each item, pass Curry\index() or Curry\property() with its name';
foreach (['group_by', 'key_by', 'sorted', 'unique', 'map', 'sum', 'maximum_by'] as $name) {
    $case = "$name('status') says how to read a field";
    throws(fn() => "Curry\\$name"('status'), TypeError::class, "Curry\\$name(): *valid callback*$fieldAdvice");
}

$notFields = ['a pipe' => fn() => pipe('status'), 'a count' => fn() => chunk('status'), 'a number' => fn() => map(1)];
foreach ($notFields as $name => $slip) {
    $case = "$name gets no advice about fields";
    same(str_contains(caught($slip)->getMessage(), $fieldAdvice), false);
}

$notItems = [
    'a misspelt method' => fn() => map([new ArrayObject(), 'cuont']),
    'a misspelt function' => fn() => map('trmi'),
    'a surplus number' => fn() => to_list(1),
    'an array for a function that is no stage' => fn() => with_key('max', [1]),
];
foreach ($notItems as $name => $slip) {
    $case = "$name gets no advice about the items";
    same(str_contains(caught($slip)->getMessage(), $advice), false);
}
done();
?>
--EXPECT--
ok
