--TEST--
index reads as [] and ?? do
--FILE--
<?php

use function Curry\index;

require __DIR__ . '/../support/check.inc';

$outcome = function (Closure $read) {
    try {
        return warned($read);
    } catch (Throwable $error) {
        return [$error::class, $error->getMessage()];
    }
};
$cell = ['a' => 'shared'];
$containers = [
    'an empty array' => [],
    'a flat array' => ['a' => 1, 0 => null, 5 => 'five'],
    'a nested array' => ['a' => ['a' => 2, 0 => 'xyz']],
    'an array with a reference' => ['a' => &$cell],
    'a nested list' => [[0, null]],
    'a string' => 'text',
    'an empty string' => '',
    'null' => null,
    'an integer' => 7,
    'true' => true,
    'a float' => 1.5,
    'a stdClass' => new stdClass(),
    'an ArrayObject' => new ArrayObject(['a' => ['a' => null], 0 => 'zero']),
    'an SplFixedArray' => new SplFixedArray(1),
    'a resource' => STDIN,
];
foreach ($containers as $name => $container) {
    foreach (['a', 0, 5, '5', '05', -1, ''] as $key) {
        $place = "$name at " . json_encode($key);

        $case = "a key reads as [] does: $place";
        same($outcome(fn() => index($key)($container)), $outcome(fn() => $container[$key]));

        $case = "a key with a default reads as ?? does: $place";
        same($outcome(fn() => index($key, 'default')($container)), $outcome(fn() => $container[$key] ?? 'default'));

        foreach (['a', 0] as $second) {
            $case = "a path reads as [][] does: $place, then $second";
            same($outcome(fn() => index([$key, $second])($container)), $outcome(fn() => $container[$key][$second]));

            $case = "a path with a default reads as ?? does: $place, then $second";
            same(
                $outcome(fn() => index([$key, $second], null)($container)),
                $outcome(fn() => $container[$key][$second] ?? null),
            );
        }
    }
}

$case = 'an empty path gives the value itself, or the default for null';
same(index([])('whole'), 'whole');
same(index([], 1)(null), 1);

$case = 'it needs one value, which may be named, and ignores more';
same(signature(index(0)), 'mixed $value');
same(index('id')(['id' => 7], 'key'), 7);
same(index('id')(value: ['id' => 8]), 8);
throws(fn() => index('id')(), ArgumentCountError::class, 'Missing argument 1 for index(*needs mixed $value');

$case = 'a description shows the path and the default';
same(index(['to', 0], 1.5)->describe(), 'index("to", 0, default: 1.5)');

$case = 'a lone key is coerced to an integer or a string';
same(index(1.0)->describe(), 'index(1)');
same(index(1.5)->describe(), 'index("1.5")');
same(index(true)->describe(), 'index(1)');

$case = 'null is not a key';
throws(fn() => index(null), TypeError::class, '*($path) must be of type array|string|int, null given');

$case = 'the keys of a path are not coerced';
throws(fn() => index(['a', 1.5]), TypeError::class, '*($path) must contain only integers and strings, float given');
done();
?>
--EXPECT--
ok
