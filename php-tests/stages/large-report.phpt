--TEST--
A report over two million rows needs only the memory of its result
--INI--
memory_limit=16M
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

use function Curry\{group_by, index, sorted, sum, summary, to_list};

$rows = function ($count) {
    for ($id = 0; $id < $count; $id++) {
        yield ['item' => 'item ' . $id % 500, 'net' => $id];
    }
};
$report = group_by(index('item'), summary([
    'net' => sum(index('net')),
    'top' => pipe(sorted(index('net'), descending: true, limit: 5), Curry\map(index('net')), to_list()),
]));

$perGroup = scaled(4000);
$expected = [];
for ($group = 0; $group < 500; $group++) {
    $nets = range($group + 500 * ($perGroup - 1), $group, -500);
    $expected["item $group"] = ['net' => array_sum($nets), 'top' => array_slice($nets, 0, 5)];
}
$case = 'a sum and a top five for each of 500 groups';
same($report($rows(500 * $perGroup)), $expected);
done();
?>
--EXPECT--
ok
