--TEST--
memory_limit and max_execution_time strike in the loop of every stage
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$prelude = '<?php namespace Curry;
    register_shutdown_function(curry("printf", "[%s]"), "shutdown");
    $endless = fn($item = 0) => new \InfiniteIterator(new \ArrayIterator([$item]));
    $naturals = fn() => keys()(chunk(1)($endless()));';
$timeouts = [
    'first()(drop(PHP_INT_MAX)($endless()));',
    'first()(drop_while("is_int")($endless()));',
    'first()(drop_while(index(0))($endless([1])));',
    'iterator_count(take_while("is_int")($endless()));',
    'iterator_count(unique()($endless()));',
    'iterator_count(keys()($endless()));',
    'iterator_count(chunk(2)($endless()));',
    'iterator_count(key_by(index(0))($endless([1])));',
    'first(index(0))($endless([0]));',
    'any(with_key("min"))($endless());',
    'all("is_int")($endless());',
    'to_list()(filter()($endless()));',
    'sum()($endless());',
    'group_by(index(0), summary([counted(), maximum(index(0))]))($endless([1]));',
    'summary([pipe(flat_map(), counted())])([$endless()]);',
    'first()(sorted(limit: 1)($endless()));',
    // Each comparison is slow, and runs no PHP code.
    'sorted()(array_merge(...array_fill(0, 20000, [range(1, 99999), range(1, 99999)])));',
];
$exhaustions = [
    'to_list()($endless());',
    'to_array()($naturals());',
    'group_by("abs")($endless());',
    'group_by("abs")($naturals());',
    'first()(chunk(PHP_INT_MAX)($endless()));',
    'first()(sorted()($endless()));',
    'iterator_count(unique()($naturals()));',
    'joined(str_repeat("-", 100))($endless());',
    'group_by("abs", sum())($naturals());',
    'summary(["count"])($endless());',
    'first()(chunk_by("abs")($endless()));',
    'array_reduce(range(1, 40), fn($inner) => summary([$inner, $inner]), sum())([]);',
    'sorted()(range(1, 900000));',
    'unique()(range(1, 900000));',
    'chunk(1)(range(1, 900000));',
    'key_by("md5")(range(1, 900000));',
];
foreach (['Maximum execution time' => $timeouts, 'Allowed memory size' => $exhaustions] as $expected => $scripts) {
    $settings = ['memory_limit' => '32M', 'max_execution_time' => $scripts === $timeouts ? 1 : 0];
    foreach ($scripts as $case) {
        $output = run_php($prelude . $case, $settings, 'USE_ZEND_ALLOC=1');
        same(preg_match("/^Fatal error: $expected .*\n?\[shutdown\] \[status 255\]$/", $output) ?: $output, 1);
    }
}
done();
?>
--EXPECT--
ok
