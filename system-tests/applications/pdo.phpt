--TEST--
The stages read a PDOStatement on SQLite, and fetch no row too many
--FILE--
<?php

use function Curry\{any, chunk, drop, first, group_by, index, key_by, map, property, sorted, take_while, to_array};
use function Curry\{to_list, unique};

require __DIR__ . '/load.inc';

$database = new PDO('sqlite::memory:');
$database->exec("CREATE TABLE orders (id INTEGER, item TEXT, net REAL);
    INSERT INTO orders VALUES (1, 'tea', 3.5), (2, 'jam', 5), (3, 'tea', 4), (4, NULL, 5)");
$query = fn($rest = 'ORDER BY id', $mode = PDO::FETCH_ASSOC) => $database->query("SELECT * FROM orders $rest", $mode);

$case = 'to_list gives what fetchAll does';
same(to_list()($query()), $query()->fetchAll());

$case = 'to_array finds the rows counted from 0';
same(to_array()($query()), $query()->fetchAll());

$case = 'no rows give the default';
same(first(default: 'none')($query('WHERE id > 9')), 'none');

$case = 'sorted agrees with ORDER BY';
same(to_list()(sorted(index('net'), descending: true)($query())), $query('ORDER BY net DESC, id')->fetchAll());

$case = 'group_by agrees with GROUP BY';
same(
    pipe(group_by(index('item')), map(pipe(map(index('net')), 'array_sum')))($query('WHERE item NOT NULL ORDER BY id')),
    $database->query('SELECT item, SUM(net) FROM orders WHERE item NOT NULL GROUP BY item ORDER BY MIN(id)')
        ->fetchAll(PDO::FETCH_KEY_PAIR),
);

$case = 'NULL is no key';
throws(fn() => group_by(index('item'))($query()), TypeError::class, '*null given; give a default*');

$case = 'a column that is not unique is no key';
throws(fn() => pipe(key_by(index('item')), to_array())($query()), ValueError::class, '*"tea" comes twice*');

$case = 'rows may be objects';
$items = pipe(unique(property('item')), map(property('item')), to_list());
same($items($query(mode: PDO::FETCH_OBJ)), ['tea', 'jam', null]);

$case = 'FETCH_LAZY, which gives one object for every row, can be read as it goes';
same(to_list()(map(property('id'))($query(mode: PDO::FETCH_LAZY))), [1, 2, 3, 4]);

$stopping = [
    'first' => [first(), 2],
    'any' => [any(fn($row) => $row['item'] === 'jam'), 3],
    'take_while' => [pipe(take_while(fn($row) => $row['net'] < 5), to_list()), 3],
    'drop and chunk' => [pipe(drop(1), chunk(2), first()), 4],
    'a lazy result that is not read' => [sorted(), 1],
];
foreach ($stopping as $name => [$stage, $next]) {
    $case = "the statement goes on with the next row after $name";
    $stage($statement = $query());
    same($statement->fetch()['id'], $next);
}

$case = 'a second reading finds no rows, as a second foreach does';
$ids = map(index('id'))($statement = $query());
to_list()($ids);
same(to_list()($ids), []);

$case = 'a lazy result reads the rows of a statement that is executed again';
$statement->execute();
same(to_list()($ids), [1, 2, 3, 4]);

$case = "the database's exception from a later row comes out";
$overflowing = $database->query('SELECT abs(-9223372036854775805 - id) FROM orders');
throws(fn() => to_list()($overflowing), PDOException::class, '*integer overflow');

$case = 'batches of an endless query can be written as they come';
$endless = $database->query('WITH RECURSIVE n(i) AS (SELECT 5 UNION ALL SELECT i + 1 FROM n) SELECT i FROM n');
$insert = $database->prepare('INSERT INTO orders (id) VALUES (?), (?)');
pipe(map(index('i')), chunk(2), Curry\take(3), map($insert->execute(...)), to_list())($endless);
same(array_column($query()->fetchAll(), 'id'), range(1, 10));
done();
?>
--EXPECT--
ok
