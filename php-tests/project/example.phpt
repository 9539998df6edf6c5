--TEST--
The example reports on a spreadsheet's CSV file, and says what is wrong with a bad one
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

const EXAMPLES = __DIR__ . '/../../examples';
const HEADER = "status,product,cents,note\r\n";

/** The report with each product's figures as a list, or else the exit status and all that the script printed. */
function report(string ...$arguments)
{
    $arguments = implode(' ', array_map('escapeshellarg', [EXAMPLES . '/orders.php', ...$arguments]));
    exec(php_command(['error_reporting' => -1, 'memory_limit' => '4M']) . " $arguments 2>&1", $lines, $status);
    $report = json_decode($output = implode("\n", $lines), true);
    return $status === 0 && is_array($report) ? array_map('array_values', $report) : "$status $output";
}

function report_on(string $csv)
{
    file_put_contents($path = tempnam(sys_get_temp_dir(), 'curry'), $csv);
    $report = report($path);
    unlink($path);
    return is_string($report) ? str_replace($path, 'FILE', $report) : $report;
}

$case = 'the sample keeps its bytes';
$sample = file_get_contents(EXAMPLES . '/orders.csv');
same([substr($sample, 0, 4), substr($sample, -2), str_contains($sample, "\r\n\r\n")], ["\u{FEFF}\"", "\r\n", true]);

$case = 'the sample';
$clean = ['coffee' => [1, 2400, 2400], 'tea' => [2, 2240, 1250], 'cocoa, dark' => [1, 800, 800]];
same(report(), $clean);

$rows = [
    ['order', 'status', 'product', 'cents', 'note; or, remark'], ['1', 'paid', 'tea', '1250', ''],
    ['2', 'open', 'coffee', '3900', "a;b\tc,d"], ['3', 'paid', 'cocoa, dark', '800', "Wrap it.\n\"Thanks\""],
    ['4', 'paid', 'coffee', '2400', ''], ['5', 'paid', 'tea', '990', ''],
];
$spellings = [
    'as it is' => fn($cell) => $cell,
    'with capitals' => fn($cell) => preg_match('/^(status|product|cents|paid|open)$/', $cell) ? ucfirst($cell) : $cell,
    'with spaces' => fn($cell, $row) => str_repeat(' ', $row % 2) . $cell . str_repeat("\u{A0} ", $row),
];
foreach ([',', ';', "\t"] as $separator) {
    foreach ($spellings as $spelling => $spell) {
        $case = json_encode($separator) . " between the cells, $spelling";
        $file = fopen('php://memory', 'r+');
        foreach ($rows as $row => $cells) {
            fputcsv($file, array_map(fn($cell) => $spell($cell, $row), $cells), $separator, escape: '');
        }
        same(report_on(stream_get_contents($file, offset: 0)), $clean);
    }
}

$tea = ['tea' => [1, 5, 5]];
$good = [
    'a mark before a plain header' => ["\u{FEFF}" . HEADER . "paid,tea,5,\r\n", $tea],
    'a mark before a quoted header' => ["\u{FEFF}\"status\",product,cents\r\npaid,tea,5\r\n", $tea],
    'LF, another order of columns, and no last newline' => ["cents,product,status\n5,tea,paid", $tea],
    'blank lines and empty rows' => ["\r\n" . HEADER . "\r\n,,,\r\n \r\npaid,tea,5,\r\n\r\n", $tea],
    'titles above the header' => ["sep=;\nOrders, May;;\n;;\nstatus;product;cents\npaid;tea;5\n", $tea],
    'a line break in the header' => ["\"order\nnumber\";status;product;cents\n1;paid;tea;5\n", $tea],
    'columns without a name' => ["status,product,cents,,\npaid,tea,5,,\n", $tea],
    'a row without its empty last cell' => [HEADER . "paid,tea,5\r\n", $tea],
    'spaces round quotes' => [HEADER . "paid, \"tea\" ,5, \"a\r\nb\" \r\n", $tea],
    'quoted commas, quotes and line breaks' => [
        HEADER . "paid,\"a, \"\"b\"\"\r\n\r\nc\",7,\"x\ny\"\r\npaid,tea,5,\"\n\"",
        ["a, \"b\"\r\n\r\nc" => [1, 7, 7], ...$tea],
    ],
    'a letter whose last byte is a space in Latin-1' => [HEADER . 'paid,voilà,5,', ['voilà' => [1, 5, 5]]],
    'a backslash before a closing quote' => [HEADER . "open,jam,1,\"a\\\"\r\npaid,tea,5,\r\n", $tea],
    'a number as a product, a refund and a tie' => [
        HEADER . "paid,7,9,\r\npaid,tea,5,\r\npaid,7,-4,\r\n",
        [7 => [2, 5, 9]] + $tea,
    ],
    'more rows than the memory could hold' => [
        HEADER . str_repeat("paid,tea,5,\"a\r\nb\"\r\n", 20000),
        ['tea' => [20000, 100000, 5]],
    ],
    'no orders' => [HEADER, []],
];
foreach ($good as $case => [$csv, $expected]) {
    same(report_on($csv), $expected);
}

$columns = 'the columns status, product, cents, separated by commas, semicolons or tabs.';
$lacksAll = "Row 1 lacks \"status\", \"product\", \"cents\". The header needs $columns";
$encoding = 'is not in UTF-8. Save the file as "CSV UTF-8".';
$whole = 'Write a whole number of up to 9 digits, without separators.';
$bad = [
    'an empty file' => ["\u{FEFF}\r\n", "The file has no header with $columns"],
    'another separator' => ["status|product|cents\npaid|tea|5\n", "The file has no header with $columns"],
    'a missing column' => ["status;product\r\n", "Row 1 lacks \"cents\". The header needs $columns"],
    'an order above the header' => ["paid,tea,5,\r\n" . HEADER, $lacksAll],
    'a repeated column' => ["status,product,cents,Cents\r\n", 'The header has the column "cents" twice.'],
    'a short row' => [HEADER . "paid,tea,5,\"a\r\nb\"\r\n\r\npaid,tea\r\n", 'Row 4 ends before the column "cents".'],
    'a long row' => [
        HEADER . "paid,tea,1,250,\r\n",
        'Row 2 has 5 cells, and the header has 4. Quote a cell that holds the separator.',
    ],
    'an unknown status, below a title' => [
        "Orders\r\n" . HEADER . 'sent,tea,5,',
        'Row 3 has the status "sent", which is neither paid nor open.',
    ],
    'no product' => [HEADER . 'paid, ,5,', 'Row 2 has no product.'],
    'Latin-1' => [HEADER . "paid,caf\xE9,5,", "Row 2 $encoding"],
    'UTF-16' => [chunk_split(HEADER, 1, "\0"), "Row 1 $encoding"],
    'UTF-16 with a mark' => ["\xFF\xFE" . chunk_split(HEADER, 1, "\0"), "Row 1 $encoding"],
    'a fraction, even in an open order' => [HEADER . 'open,tea,12.50,', "Row 2 has the cents \"12.50\". $whole"],
    'thousands or decimals' => ["status;product;cents\npaid;tea;1,250", "Row 2 has the cents \"1,250\". $whole"],
    'an unclosed quote' => [HEADER . "paid,tea,5,\"a\r\npaid,jam,7,\r\n", 'Row 2 has an unclosed quote.'],
    'a quote that a later row closes' => [
        HEADER . "paid,tea,5,\"a\r\npaid,jam,7,\"b\"\r\n",
        'Row 2 has an unclosed quote.',
    ],
    'CR alone' => ["status,product,cents,note\rpaid,tea,5,\r", 'Row 1 ends in CR alone, and needs LF or CRLF.'],
];
foreach ($bad as $case => [$csv, $message]) {
    same(report_on($csv), "1 FILE: $message");
}

foreach (['a missing file' => EXAMPLES . '/missing.csv', 'a directory' => EXAMPLES] as $case => $path) {
    same(report($path), "1 $path: There is no such file, or it cannot be read.");
}
done();
?>
--EXPECT--
ok
