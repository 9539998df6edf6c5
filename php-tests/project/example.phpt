--TEST--
The example reports on a spreadsheet's CSV file, and says what is wrong with a bad one
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

const EXAMPLES = __DIR__ . '/../../examples';
const HEADER = "status,product,cents,note\r\n";

/** The report's lines as lists, or else the exit status and all that the script printed. */
function report(string ...$arguments)
{
    $arguments = implode(' ', array_map('escapeshellarg', [EXAMPLES . '/orders.php', ...$arguments]));
    exec(php_command(['error_reporting' => -1]) . " $arguments 2>&1", $lines, $status);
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
same(report(), [['coffee', 1, 2400], ['tea', 2, 2240], ['cocoa, dark', 1, 800]]);

$tea = [['tea', 1, 5]];
$good = [
    'a mark before a plain header' => ["\u{FEFF}" . HEADER . "paid,tea,5,\r\n", $tea],
    'a mark before a quoted header' => ["\u{FEFF}\"status\",product,cents\r\npaid,tea,5\r\n", $tea],
    'LF, another order of columns, and no last newline' => ["cents,product,status\n5,tea,paid", $tea],
    'blank lines and empty rows' => ["\r\n" . HEADER . "\r\n,,,\r\n \r\npaid,tea,5,\r\n\r\n", $tea],
    'quoted commas, quotes and line breaks' => [
        HEADER . "paid,\"a, \"\"b\"\"\r\n\r\nc\",7,\"x\ny\"\r\npaid,tea,5,\"\n\"",
        [["a, \"b\"\r\n\r\nc", 1, 7], ...$tea],
    ],
    'a backslash before a closing quote' => [HEADER . "open,jam,1,\"a\\\"\r\npaid,tea,5,\r\n", $tea],
    'a number as a product, a refund and a tie' => [
        HEADER . "paid,7,9,\r\npaid,tea,5,\r\npaid,7,-4,\r\n",
        [['7', 2, 5], ...$tea],
    ],
    'many rows with line breaks' => [HEADER . str_repeat("paid,tea,5,\"a\r\nb\"\r\n", 2000), [['tea', 2000, 10000]]],
    'no orders' => [HEADER, []],
];
foreach ($good as $case => [$csv, $expected]) {
    same(report_on($csv), $expected);
}

$unclosed = 'has an unclosed quote, or does not end in LF or CRLF.';
$bad = [
    'an empty file' => ["\u{FEFF}\r\n", 'The file is empty.'],
    'a missing column' => ["status,product\r\n", 'The header needs one column "cents", and has "status", "product".'],
    'a repeated column' => ["status,status\r\n", 'The header needs one column "status", and has "status", "status".'],
    'semicolons' => ["status;cents\r\n", 'The header needs one column "status", and has "status;cents".'],
    'a short row' => [HEADER . "paid,tea,5,\"a\r\nb\"\r\n\r\npaid,tea\r\n", 'Row 4 needs 4 cells, and has 2.'],
    'a long row' => [HEADER . "paid,tea,1,250,\r\n", 'Row 2 needs 4 cells, and has 5.'],
    'an unknown status' => [HEADER . 'Paid,tea,5,', 'Row 2 has the status "Paid", which is neither paid nor open.'],
    'no product' => [HEADER . 'paid,,5,', 'Row 2 has no product.'],
    'another encoding' => [HEADER . "paid,caf\xE9,5,", 'Row 2 has a product that is not in UTF-8.'],
    'a fraction, even in an open order' => [
        HEADER . 'open,tea,12.50,',
        'Row 2 has the cents "12.50", which is not a whole number of up to 9 digits.',
    ],
    'an unclosed quote' => [HEADER . "paid,tea,5,\"a\r\npaid,jam,7,\r\n", "Row 2 $unclosed"],
    'a quote that a later row closes' => [HEADER . "paid,tea,5,\"a\r\npaid,jam,7,\"b\"\r\n", "Row 2 $unclosed"],
    'CR alone' => ["status,product,cents,note\rpaid,tea,5,\r", "Row 1 $unclosed"],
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
