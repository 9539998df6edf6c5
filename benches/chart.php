<?php

declare(strict_types=1);

namespace Bench;

/**
 * A bar chart in SVG.
 *
 * @param array<string, array<string, float>> $rows
 */
function chart(array $rows): string
{
    [$left, $top, $rowHeight, $width] = [190, 60, 36, 760];
    $bottom = $top + count($rows) * $rowHeight;
    $unit = ($width - $left - 50) / max(1, ...array_column($rows, 'native'), ...array_column($rows, 'syntax'));
    $text = fn(float $x, float $y, string $content, string $anchor = 'start'): string
        => sprintf('<text x="%.0f" y="%.0f" text-anchor="%s">%s</text>', $x, $y, $anchor, htmlspecialchars($content));
    $bar = fn(float $x, float $y, float $length, string $colour): string
        => sprintf('<rect x="%.0f" y="%.0f" width="%.0f" height="13" fill="%s"/>', $x, $y, $length, $colour);
    $colours = ['native' => '#d9822b', 'syntax' => '#9aa5b1'];

    $parts = [
        '<rect width="100%" height="100%" fill="white"/>',
        $text(10, 20, 'Time to make a function and call it once, relative to a closure (JIT off; shorter is faster)'),
        $bar($left, 32, 13, $colours['native']) . $text($left + 18, 43, 'curry'),
        $bar($left + 80, 32, 13, $colours['syntax']) . $text($left + 98, 43, "PHP's own syntax"),
        sprintf('<path d="M%.0f %dV%d" stroke="#333" stroke-dasharray="3"/>', $left + $unit, $top - 6, $bottom),
        $text($left + $unit, $bottom + 14, 'the closure', 'middle'),
    ];
    $y = $top;
    foreach ($rows as $name => $ratios) {
        $parts[] = $text($left - 8, $y + 18, $name, 'end');
        foreach (array_keys(array_intersect_key($colours, $ratios)) as $index => $contender) {
            [$ratio, $barTop] = [$ratios[$contender], $y + 14 * $index];
            $parts[] = $bar($left, $barTop, $ratio * $unit, $colours[$contender])
                . $text($left + 4, $barTop + 11, sprintf('%.2f', $ratio));
        }
        $y += $rowHeight;
    }
    $format = '<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" font-family="sans-serif" font-size="12">';
    return sprintf($format, $width, $bottom + 24) . "\n" . implode("\n", $parts) . "\n</svg>\n";
}
