<?php

// Prints the paid orders' totals for each product as JSON. It reads the file once, and holds only those totals.
// Usage: php orders.php [FILE]. The CSV file needs the columns status, product and cents.

declare(strict_types=1);

use function Curry\{counted, filter, group_by, index, map, maximum, sorted, sum, summary, with_key};

require __DIR__ . '/csv.php';

$report = pipe(
    curry(csv_records(...), columns: ['status', 'product', 'cents']),
    map(with_key(order(...))),
    filter(index('paid')),
    group_by(index('product'), summary([
        'orders' => counted(),
        'cents' => sum(index('cents')),
        'largest' => maximum(index('cents')),
    ])),
    sorted(index('cents'), descending: true),
    curry('json_encode', flags: JSON_PRETTY_PRINT | JSON_FORCE_OBJECT | JSON_UNESCAPED_UNICODE | JSON_THROW_ON_ERROR),
);

$path = $argv[1] ?? __DIR__ . '/orders.csv';
try {
    echo $report($path), "\n";
} catch (UnexpectedValueException $error) {
    fwrite(STDERR, "$path: {$error->getMessage()}\n");
    exit(1);
}

/**
 * @param array<string, string> $record
 * @return array{paid: bool, product: string, cents: int}
 */
function order(array $record, int $number): array
{
    ['status' => $status, 'product' => $product, 'cents' => $cents] = $record;
    $refuse = fn(string $fault): never => throw new UnexpectedValueException("Row $number has $fault.");
    return [
        'paid' => match (strtolower($status)) {
            'paid' => true,
            'open' => false,
            default => $refuse("the status \"$status\", which is neither paid nor open"),
        },
        'product' => $product !== '' ? $product : $refuse('no product'),
        'cents' => preg_match('/^[+-]?\d{1,9}$/D', $cents)
            ? (int) $cents
            : $refuse("the cents \"$cents\". Write a whole number of up to 9 digits, without separators"),
    ];
}
