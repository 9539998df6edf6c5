<?php

// Prints the paid revenue for each product as JSON, from a CSV file that a spreadsheet saved.
// Usage: php orders.php [FILE]. The file needs the columns status, product and cents.

declare(strict_types=1);

use function Curry\{all, filter, group_by, index, map, sorted, to_list, with_key};

/**
 * Reads the rows that are not blank, one at a time, under the numbers that a spreadsheet shows.
 *
 * @return Generator<int, list<string>>
 */
function rows(string $path): Generator
{
    $file = is_file($path) && is_readable($path) ? fopen($path, 'rb') : false;
    if ($file === false) {
        throw new UnexpectedValueException('There is no such file, or it cannot be read.');
    }
    // A byte order mark must go before the parser sees it, or it hides the quote that opens the first cell.
    if (fread($file, 3) !== "\u{FEFF}") {
        rewind($file);
    }
    for ($number = 1, $start = (int) ftell($file); $cells = fgetcsv($file, escape: ''); $number++, $start = $end) {
        $end = (int) ftell($file);
        $cells = array_map('strval', $cells);
        // After a quote that is never closed, fgetcsv() takes the next rows for one cell, and does not complain.
        $multiline = preg_grep('/[\r\n]/', $cells);
        if ($multiline && !are_quoted($multiline, (string) stream_get_contents($file, $end - $start, $start))) {
            throw new UnexpectedValueException("Row $number has an unclosed quote, or does not end in LF or CRLF.");
        }
        if (trim(implode($cells)) !== '') {
            yield $number => $cells;
        }
    }
}

/** @param array<string> $cells */
function are_quoted(array $cells, string $text): bool
{
    return all(fn(string $cell): bool => str_contains($text, '"' . str_replace('"', '""', $cell) . '"'))($cells);
}

/**
 * Gives each row after the header, with its cells under the names of their columns.
 *
 * @param list<string> $required
 * @param iterable<int, list<string>> $rows
 * @return Generator<int, array<string, string>>
 */
function records(array $required, iterable $rows): Generator
{
    $header = null;
    foreach ($rows as $number => $cells) {
        if ($header === null) {
            $header = $cells;
            foreach ($required as $column) {
                if (count(array_keys($header, $column, true)) !== 1) {
                    $found = implode('", "', $header);
                    throw new UnexpectedValueException("The header needs one column \"$column\", and has \"$found\".");
                }
            }
        } elseif (count($cells) === count($header)) {
            yield $number => array_combine($header, $cells);
        } else {
            $counts = sprintf('%d cells, and has %d', count($header), count($cells));
            throw new UnexpectedValueException("Row $number needs $counts.");
        }
    }
    if ($header === null) {
        throw new UnexpectedValueException('The file is empty.');
    }
}

/**
 * @param array<string, string> $record
 * @return array{paid: bool, product: string, cents: int}
 */
function order(array $record, int $number): array
{
    ['status' => $status, 'product' => $product, 'cents' => $cents] = $record;
    $fault = match (true) {
        !in_array($status, ['paid', 'open'], true) => "the status \"$status\", which is neither paid nor open",
        trim($product) === '' => 'no product',
        !preg_match('//u', $product) => 'a product that is not in UTF-8',
        !preg_match('/^-?\d{1,9}$/D', $cents) => "the cents \"$cents\", which is not a whole number of up to 9 digits",
        default => null,
    };
    if ($fault !== null) {
        throw new UnexpectedValueException("Row $number has $fault.");
    }
    return ['paid' => $status === 'paid', 'product' => $product, 'cents' => (int) $cents];
}

/**
 * @param non-empty-list<array{paid: bool, product: string, cents: int}> $orders the orders for one product
 * @return array{product: string, orders: int, cents: int}
 */
function summary(array $orders): array
{
    return [
        'product' => $orders[0]['product'],
        'orders' => count($orders),
        'cents' => array_sum(array_column($orders, 'cents')),
    ];
}

$report = pipe(
    rows(...),
    curry(records(...), ['status', 'product', 'cents']),
    map(with_key(order(...))),
    filter(index('paid')),
    group_by(index('product')),
    map(summary(...)),
    sorted(index('cents'), descending: true),
    to_list(),
    curry('json_encode', flags: JSON_PRETTY_PRINT | JSON_UNESCAPED_UNICODE | JSON_THROW_ON_ERROR),
);

$path = $argv[1] ?? __DIR__ . '/orders.csv';
try {
    echo $report($path), "\n";
} catch (UnexpectedValueException $error) {
    fwrite(STDERR, "$path: {$error->getMessage()}\n");
    exit(1);
}
