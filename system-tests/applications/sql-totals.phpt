--TEST--
A report over a PDOStatement gives what the same GROUP BY gives in SQLite
--FILE--
<?php

use function Curry\{average, counted, group_by, index, map, maximum, maximum_by, minimum, property, sorted};
use function Curry\{sum, summary, to_list};

require __DIR__ . '/load.inc';

$database = new PDO('sqlite::memory:');
$database->exec('CREATE TABLE orders (id INTEGER, item TEXT, cents INTEGER, kilos REAL)');
$insert = $database->prepare('INSERT INTO orders VALUES (?, ?, ?, ?)');
mt_srand(1);
$orNull = fn($value) => mt_rand(0, 9) ? $value : null;
foreach (range(1, 3000) as $id) {
    // Quarters add up exactly, in whatever order.
    $insert->execute([$id, 'item ' . mt_rand(1, 40), $orNull(mt_rand(-500, 9000)), $orNull(mt_rand(0, 99) / 4)]);
}
$insert->execute([3001, 'never priced', null, null]);

$expected = $database->query('
    SELECT item, COUNT(*), COALESCE(SUM(cents), 0), AVG(cents), MIN(cents), MAX(cents), TOTAL(kilos), MAX(kilos),
        (SELECT id FROM orders WHERE item = o.item AND cents NOT NULL ORDER BY cents DESC, id LIMIT 1)
    FROM orders o GROUP BY item ORDER BY MIN(id)
')->fetchAll(PDO::FETCH_UNIQUE | PDO::FETCH_NUM);
$topThree = $database->prepare('SELECT id FROM orders WHERE item = ? ORDER BY cents DESC, id LIMIT 3');
foreach ($expected as $item => $_) {
    $topThree->execute([$item]);
    $expected[$item][] = $topThree->fetchAll(PDO::FETCH_COLUMN);
}

// An average may be an integer, and the least and greatest cells come as the driver gave them.
$as = fn($type) => fn($value) => $value === null ? null : ($type === 'int' ? (int) $value : (float) $value);
$sources = [
    'arrays' => [PDO::FETCH_ASSOC, index(...), false],
    'objects' => [PDO::FETCH_OBJ, property(...), false],
    'cells as strings' => [PDO::FETCH_ASSOC, index(...), true],
];
foreach ($sources as $case => [$mode, $read, $areStrings]) {
    [$id, $cents, $kilos] = [pipe($read('id'), 'intval'), $read('cents'), $read('kilos')];
    $report = group_by($read('item'), summary([
        counted(),
        sum($cents),
        pipe(average($cents), $as('float')),
        pipe(minimum($cents), $as('int')),
        pipe(maximum($cents), $as('int')),
        pipe(sum($kilos), $as('float')),
        pipe(maximum($kilos), $as('float')),
        Curry\pipe_while(fn($row) => $row !== null, maximum_by($cents), $id),
        pipe(sorted($cents, descending: true, limit: 3), map($id), to_list()),
    ]));
    $database->setAttribute(PDO::ATTR_STRINGIFY_FETCHES, $areStrings);
    same($report($database->query('SELECT * FROM orders ORDER BY id', $mode)), $expected);
}
done();
?>
--EXPECT--
ok
