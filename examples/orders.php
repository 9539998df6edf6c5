<?php

// A sales report from a CSV export, built from small functions that each take their data last.

declare(strict_types=1);

const EXPORT = <<<'CSV'
    1001,paid,tea,1250
    1002,open,coffee,3900
    1003,paid,coffee,2400
    1004,paid,tea,800
    CSV;

$has = curry(fn(string $field, string $value, array $order): bool => $order[$field] === $value);
$withTax = curry(fn(int $percent, int $cents): int => intdiv($cents * (100 + $percent), 100));
$where = fn(Closure $test): Closure => curry('array_filter', __(), $test);

$parse = pipe(
    curry('explode', "\n"),
    curry('array_map', pipe(curry('explode', ','), curry('array_combine', ['id', 'status', 'product', 'cents']))),
);
$revenue = pipe(
    $where($has('status', 'paid')),
    curry('array_column', column_key: 'cents'),
    'array_sum',
    $withTax(20),
    fn(int $cents): float => $cents / 100,
    curry_right('number_format', 2),
);

$orders = $parse(EXPORT);
foreach (['tea', 'coffee'] as $product) {
    printf("%-7s %s\n", $product, compose($revenue, $where($has('product', $product)))($orders));
}

// A forgotten argument is named, where a closure would only fail to convert.
try {
    echo 'Total: ' . $withTax(20); // A mistake: the price is missing.
} catch (Error $error) {
    echo str_replace(__FILE__, basename(__FILE__), $error->getMessage()), "\n";
}
