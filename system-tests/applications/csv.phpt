--TEST--
The stages read a spreadsheet's CSV file through SplFileObject
--FILE--
<?php

use function Curry\{chunk, counted, drop, filter, first, group_by, index, key_by, keys, map, maximum, sorted, sum};
use function Curry\{summary, to_list, unique, with_key};

require __DIR__ . '/load.inc';

$path = tempnam(sys_get_temp_dir(), 'curry');
file_put_contents($path, "\u{FEFF}id,item,net\r\n1,tea,3\r\n\r\n2,\"jam, red\",5\r\n3,tea,4\r\n4,\"a\r\nb\",1\r\n\r\n");
$open = function ($flags) use ($path) {
    $file = new SplFileObject($path);
    $file->setCsvControl(escape: '');
    $file->setFlags(SplFileObject::READ_CSV | $flags);
    return $file;
};
$expected = [['1', 'tea', '3'], ['2', 'jam, red', '5'], ['3', 'tea', '4'], ['4', "a\r\nb", '1']];
$rows = pipe(drop(1), filter(fn($row) => $row && $row !== [null]));
$modes = [
    'no other flag' => 0,
    'READ_AHEAD' => SplFileObject::READ_AHEAD,
    'SKIP_EMPTY' => SplFileObject::READ_AHEAD | SplFileObject::SKIP_EMPTY,
];
foreach ($modes as $mode => $flags) {
    $file = $open($flags);
    [$plainRows, $plainKeys] = [[], []];
    foreach ($file as $plainKeys[] => $plainRows[]) {
    }

    $case = "to_list gives the rows that foreach does, with $mode";
    same(to_list()($file), $plainRows);

    $case = "keys gives the line numbers that foreach does, with $mode";
    same(to_list()(keys()($file)), $plainKeys);

    $case = "with_key passes those line numbers, with $mode";
    same(to_list()(map(with_key(fn($row, $line) => $line))($file)), $plainKeys);

    $case = "the header and the blank lines can be left out, with $mode";
    same(to_list()($lazy = $rows($file)), $expected);

    $case = "a lazy result reads the file again, with $mode";
    same(to_list()($lazy), $expected);

    $case = "a report groups, sums and sorts, with $mode";
    $total = pipe(map(index(2)), 'array_sum');
    $report = pipe($rows, group_by(index(1)), map($total), sorted(descending: true), 'json_encode');
    same($report($file), '{"tea":7,"jam, red":5,"a\r\nb":1}');

    $case = "a report in one pass takes the cells as they are, with $mode";
    $report = pipe($rows, group_by(index(1), summary([counted(), sum(index(2)), maximum(index(2))])));
    same($report($file), ['tea' => [2, 7, '4'], 'jam, red' => [1, 5, '5'], "a\r\nb" => [1, 1, '1']]);

    $case = "a header that is not left out is no number, with $mode";
    throws(fn() => sum(index(2))($file), TypeError::class, 'sum(index(2)): A value must be of type *');

    $case = "rows go on in batches, with $mode";
    same(pipe($rows, chunk(3), to_list())($file), array_chunk($expected, 3));

    $case = "a column of digits gives integer keys, with $mode";
    same(pipe($rows, unique(index(1)), key_by(index(0)), keys(), to_list())($file), [1, 2, 4]);

    $case = "first leaves the file on the row that it found, with $mode";
    pipe($rows, first(fn($row) => $row[2] > 4))($file);
    same($file->current(), $expected[1]);
}

$case = 'a blank line that is not left out is no key';
throws(fn() => group_by(index(0))($open(0)), TypeError::class, '*null given; give a default in its place, *');
unlink($path);
done();
?>
--EXPECT--
ok
