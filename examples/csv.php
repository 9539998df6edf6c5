<?php

// Reads a CSV file in UTF-8, one row at a time. It is plain PHP: the report is in orders.php.

declare(strict_types=1);

/**
 * Gives the wanted cells of each row below the header, under the row's number in a spreadsheet.
 *
 * @template Column of string
 * @param list<Column> $columns their names, in lower case
 * @return Generator<int, array<Column, string>>
 */
function csv_records(string $path, array $columns): Generator
{
    $file = is_file($path) && is_readable($path) ? fopen($path, 'rb') : false;
    if ($file === false) {
        throw new UnexpectedValueException('There is no such file, or it cannot be read.');
    }
    // A byte order mark would hide the quote that opens the first cell.
    if (fread($file, 3) !== "\u{FEFF}") {
        rewind($file);
    }
    [$number, $separator, $header] = csv_header($file, $columns);
    while ($cells = csv_row($file, $separator, ++$number)) {
        if (implode($cells) === '') {
            continue;
        }
        if (count($cells) > count($header)) {
            $counts = sprintf('%d cells, and the header has %d', count($cells), count($header));
            throw new UnexpectedValueException("Row $number has $counts. Quote a cell that holds the separator.");
        }
        $record = [];
        foreach ($columns as $column) {
            $record[$column] = $cells[(int) array_search($column, $header, true)]
                ?? throw new UnexpectedValueException("Row $number ends before the column \"$column\".");
        }
        yield $number => $record;
    }
}

/**
 * Reads up to the end of the header.
 *
 * @param resource $file
 * @param list<string> $columns
 * @return array{int, string, array<string>} the row's number, its separator, and its names in lower case
 */
function csv_header($file, array $columns): array
{
    $wanted = 'the columns ' . implode(', ', $columns) . ', separated by commas, semicolons or tabs';
    for ($number = 1; !feof($file); $number++) {
        $separator = csv_separator($file, $columns);
        $names = array_map('strtolower', csv_row($file, $separator, $number));
        $missing = array_diff($columns, $names);
        // A title may stand above the header. A row that could be a record must not be skipped as one.
        if ($missing === $columns && count(array_diff($names, [''])) < count($columns)) {
            continue;
        }
        if ($missing) {
            $lacks = implode('", "', $missing);
            throw new UnexpectedValueException("Row $number lacks \"$lacks\". The header needs $wanted.");
        }
        if ($repeated = array_intersect($columns, array_diff_key($names, array_unique($names)))) {
            throw new UnexpectedValueException('The header has the column "' . reset($repeated) . '" twice.');
        }
        return [$number, $separator, $names];
    }
    throw new UnexpectedValueException("The file has no header with $wanted.");
}

/**
 * Looks ahead for the separator that finds most of the columns in the next row, or else most cells.
 *
 * @param resource $file
 * @param list<string> $columns
 */
function csv_separator($file, array $columns): string
{
    [$start, $scores] = [(int) ftell($file), []];
    foreach ([',', ';', "\t"] as $separator) {
        $names = array_map('strtolower', csv_trim(csv_cells($file, $separator)));
        $scores[] = [count(array_intersect($columns, $names)), count($names), $separator];
        fseek($file, $start);
    }
    return max($scores)[2];
}

/**
 * @param resource $file
 * @return array<string> the next row's cells, checked and trimmed, or none at the end of the file
 */
function csv_row($file, string $separator, int $number): array
{
    $start = (int) ftell($file);
    $cells = csv_cells($file, $separator);
    // Text in UTF-16 can be valid UTF-8, but is full of zero bytes.
    if (preg_match('/\0/u', implode(',', $cells)) !== 0) {
        throw new UnexpectedValueException("Row $number is not in UTF-8. Save the file as \"CSV UTF-8\".");
    }
    // fgetcsv() silently joins rows after a quote that is never closed, and those that end in CR alone.
    foreach (preg_grep('/[\r\n]/', $cells) ?: [] as $cell) {
        $text = (string) stream_get_contents($file, (int) ftell($file) - $start, $start);
        $quoted = '"' . str_replace('"', '""', $cell) . '"';
        if (!str_contains(str_replace(' ', '', $text), str_replace(' ', '', $quoted))) {
            throw new UnexpectedValueException(preg_match('/\r(?!\n)/', $cell)
                ? "Row $number ends in CR alone, and needs LF or CRLF."
                : "Row $number has an unclosed quote.");
        }
    }
    return csv_trim($cells);
}

/**
 * @param resource $file
 * @return array<string>
 */
function csv_cells($file, string $separator): array
{
    // A spreadsheet doubles a quote, and has no escape character.
    return array_map('strval', fgetcsv($file, separator: $separator, escape: '') ?: []);
}

/**
 * @param array<string> $cells
 * @return array<string>
 */
function csv_trim(array $cells): array
{
    // Unlike trim(), this also removes a no-break space.
    return preg_replace('/^\s+|\s+$/u', '', $cells);
}
