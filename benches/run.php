<?php

// Prints the benchmark's tables. With --publish, it also writes them and the chart into the docs.

declare(strict_types=1);

namespace Bench;

require __DIR__ . '/Workload.php';
require __DIR__ . '/chart.php';

const PROCESSES = 3;

/**
 * Where code lands in memory moves a ratio by a few percent, so each figure is the median of some processes.
 *
 * @return array<mixed>
 */
function measure(bool $jit): array
{
    $settings = [
        ...(PHP_VERSION_ID < 80500 ? ['zend_extension=' . getenv('CURRY_OPCACHE')] : []),
        'opcache.enable_cli=1', 'opcache.file_update_protection=0', 'memory_limit=-1',
        // With the default numbers of traces, the JIT would stop compiling before the last workloads.
        'opcache.jit_max_root_traces=20000', 'opcache.jit_max_side_traces=20000',
        'opcache.jit=tracing', 'opcache.jit_buffer_size=' . ($jit ? '64M' : '0'), 'extension=' . getenv('CURRY_MODULE'),
    ];
    $options = implode(' -d ', array_map(escapeshellarg(...), $settings));
    $command = escapeshellarg(getenv('PHP')) . " -n -d $options " . escapeshellarg(__DIR__ . '/measure.php');
    $runs = [];
    for ($i = 0; $i < PROCESSES; $i++) {
        fprintf(STDERR, "Measuring with the JIT %s, %d of %d\n", $jit ? 'on' : 'off', $i + 1, PROCESSES);
        $output = shell_exec($command);
        $run = json_decode((string) $output, true);
        if (($run['jit'] ?? null) !== $jit) {
            throw new \RuntimeException("The measurement failed: $output");
        }
        $runs[] = array_diff_key($run, ['jit' => true]);
    }
    return medians($runs);
}

/** @param non-empty-list<mixed> $runs */
function medians(array $runs): mixed
{
    if (!is_array($runs[0])) {
        return Workload::median($runs);
    }
    $keys = array_keys($runs[0]);
    return array_combine($keys, array_map(fn(int|string $key): mixed => medians(array_column($runs, $key)), $keys));
}

/**
 * @param list<string> $headings
 * @param array<string, list<float|int|null>> $rows
 */
function table(array $headings, array $rows, string $format = '%.2f'): string
{
    $line = fn(array $cells): string => '| ' . implode(' | ', $cells) . " |\n";
    $cell = fn(?float $number): string => $number === null ? '' : sprintf($format, $number);
    $table = $line($headings) . '|---' . str_repeat('|--:', count($headings) - 1) . "|\n";
    foreach ($rows as $name => $numbers) {
        $table .= $line([$name, ...array_map($cell, $numbers)]);
    }
    return "$table\n";
}

/**
 * One group's table, with a column for each contender that it has, without the JIT and with it.
 *
 * @param array<string, array<string, float>> $off
 * @param array<string, array<string, float>> $on
 */
function comparison(string $subject, array $off, array $on): string
{
    $all = [
        'native' => 'curry', 'syntax' => "PHP's syntax", 'generic' => 'generic PHP',
        'collection' => 'Collection', 'lazy' => 'LazyCollection', 'foreach' => 'foreach',
    ];
    $columns = array_intersect_key($all, array_merge(...array_values($off)));
    $cells = fn(array $ratios): array
        => array_map(fn(string $key): ?float => $ratios[$key] ?? null, array_keys($columns));
    $rows = array_map(fn(array $off, array $on): array => [...$cells($off), ...$cells($on)], $off, $on);
    $withJit = array_map(fn(string $heading): string => "$heading, JIT", array_values($columns));
    return table([$subject, ...array_values($columns), ...$withJit], array_combine(array_keys($off), $rows));
}

[$off, $on] = [measure(false), measure(true)];
['hand' => $closure, 'native' => $native] = $off['bytes'];
$scale = $off['scale'];
preg_match('/^model name\s*: (.*)/m', (string) @file_get_contents('/proc/cpuinfo'), $processor);

$report = sprintf("PHP %s on %s, %s.\n\n", PHP_VERSION, php_uname('m'), $processor[1] ?? 'an unknown processor')
    . comparison('totals of 5,000 records, beside an inline foreach', $off['totals'], $on['totals'])
    . table(['a report over a generator', 'peak, in MB', 'with ten times the rows', 'time grows by'], $scale['reports'])
    . sprintf("`sorted` peaks at %.0f MB for a million integers, ", $scale['sorted'])
    . sprintf("where `asort` takes %.0f.\n\n", $scale['asort'])
    . comparison('5,000 records', $off['reports'], $on['reports'])
    . comparison('5,000 items', $off['stages'], $on['stages'])
    . table(['peak memory, in KB', '10,000 lines', '1,000,000 lines'], $off['streams'], '%.0f')
    . comparison('make it, and call it once', $off['creation'], $on['creation'])
    . comparison('call it again', $off['calls'], $on['calls'])
    . comparison('call a combinator again', $off['combinators'], $on['combinators'])
    . table(['ten times the size', 'first step', 'second step'], $off['growth'], '%.1f×')
    . table(['memoize', 'bytes an entry', 'by hand', 'time of a hit'], $off['memoize'])
    . sprintf("A live function with two values bound takes %d bytes, ", $native)
    . sprintf("%.2f of the closure's %d.\n", $native / $closure, $closure);
echo $report;

if (in_array('--publish', $argv, true)) {
    $page = __DIR__ . '/../docs/performance.md';
    $figures = '/(?<=<!-- figures -->\n).*(?=<!-- end of figures -->)/s';
    file_put_contents($page, preg_replace($figures, $report, file_get_contents($page)));
    file_put_contents(__DIR__ . '/../docs/performance.svg', chart($off['creation']));
}
