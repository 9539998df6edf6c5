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
    [], ['a' => 1, 0 => null, 5 => 'five'], ['a' => ['a' => 2, 0 => 'xyz']], ['a' => &$cell], [[0, null]], 'text', '', null, 7, true, 1.5,
    new stdClass(), new ArrayObject(['a' => ['a' => null], 0 => 'zero']), new SplFixedArray(1), STDIN,
];
foreach ($containers as $n => $container) {
    foreach (['a', 0, 5, '5', '05', -1, ''] as $key) {
        $case = "container $n, key $key";
        same($outcome(fn() => index($key)($container)), $outcome(fn() => $container[$key]));
        same($outcome(fn() => index($key, 'default')($container)), $outcome(fn() => $container[$key] ?? 'default'));
        foreach (['a', 0] as $second) {
            same($outcome(fn() => index([$key, $second])($container)), $outcome(fn() => $container[$key][$second]));
            same($outcome(fn() => index([$key, $second], null)($container)), $outcome(fn() => $container[$key][$second] ?? null));
        }
    }
}
unset($case);
same([index([])('whole'), index([], 1)(null), index('id')(['id' => 7], 'key'), index('id')(value: ['id' => 8])], ['whole', 1, 7, 8]);
same([index(['to', 0], 1.5)->describe(), signature(index(0))], ['index("to", 0, default: 1.5)', 'mixed $value']);
same([index(1.0)->describe(), index(1.5)->describe(), index(true)->describe()], ['index(1)', 'index("1.5")', 'index(1)']);
throws(fn() => index(null), TypeError::class, '*($path) must be of type array|string|int, null given');
throws(fn() => index(['a', 1.5]), TypeError::class, '*($path) must contain only integers and strings, float given');
throws(fn() => index('id')(), ArgumentCountError::class, 'Missing argument 1 for index(*needs mixed $value');
done();
?>
--EXPECT--
ok
