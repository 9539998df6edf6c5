<?php

// Fails if imports in src/ form a circle, between files or folders, or a file outside engine/sys tests PHP's version.

declare(strict_types=1);

/** @return list<string> the paths that `a::{b, c::d}` stands for */
function expand(string $tree): array
{
    $tree = (string) preg_replace('/\s+as\s+\w+|\s+/', '', $tree);
    while (preg_match('/([\w:]*)\{([^{}]*)\}/', $tree, $group)) {
        $members = array_map(fn(string $member): string => $group[1] . $member, array_filter(explode(',', $group[2])));
        $tree = str_replace($group[0], implode(',', $members), $tree);
    }
    return explode(',', $tree);
}

/** @return list<string> all that the module imports from this crate, as paths that start with `crate` */
function imports(string $module, string $source, array $sources): array
{
    $source = (string) preg_replace('~//.*|#\[cfg\(test\)\]\s*mod \w+ \{[\s\S]*~', '', $source);
    preg_match_all('/\buse\s+([^;]+);|\b((?:crate|super)(?:::\w+)+)/', $source, $found, PREG_SET_ORDER);
    $paths = [];
    foreach (array_merge(...array_map(fn(array $match): array => expand(end($match)), $found)) as $path) {
        [$base, $path] = [$module, (string) preg_replace('/^self::|::self$/', '', $path)];
        for (; str_starts_with($path, 'super::'); $path = substr($path, strlen('super::'))) {
            $base = substr($base, 0, (int) strrpos($base, '::'));
        }
        if (str_starts_with($path, 'crate::')) {
            $paths[] = $path;
        } elseif ($base !== $module || isset($sources["$module::" . strtok($path, ':')])) {
            $paths[] = "$base::$path";
        }
    }
    return $paths;
}

/** The module that defines what the path names, behind any exports. */
function definer(string $path, array $imports): string
{
    for ($module = $path; !isset($imports[$module]); $module = substr($module, 0, (int) strrpos($module, '::'))) {
        $item = substr($module, (int) strrpos($module, '::'));
    }
    foreach (isset($item) ? $imports[$module] : [] as $export) {
        if (str_starts_with($export, "$module::") && str_ends_with($export, $item) && $export !== $path) {
            return definer($export, $imports);
        }
    }
    return $module;
}

$root = dirname(__DIR__) . '/src/';
[$sources, $imports, $edges, $faults] = [[], [], [], []];
foreach (new RecursiveIteratorIterator(new RecursiveDirectoryIterator($root)) as $path => $file) {
    if ($file->getExtension() === 'rs') {
        $name = preg_replace('~/(mod|lib)\.rs$|\.rs$~', '', 'crate/' . substr($path, strlen($root)));
        $sources[str_replace('/', '::', $name)] = (string) file_get_contents($path);
    }
}
foreach ($sources as $module => $source) {
    $imports[$module] = imports($module, $source, $sources);
    if (!str_starts_with($module, 'crate::engine::sys') && preg_match('/cfg!?\(.*\b(php|target_)/', $source)) {
        $faults[] = "$module tests the version or the platform, which only engine::sys may do.";
    }
}
foreach ($imports as $module => $paths) {
    foreach ($paths as $path) {
        // An import is an edge between the two entries of the nearest folder that holds both ends.
        [$from, $to] = [explode('::', $module), explode('::', definer($path, $imports))];
        $depth = array_key_first(array_diff_assoc($from, $to));
        if ($depth !== null && isset($to[$depth])) {
            $edges[implode('::', array_slice($from, 0, $depth + 1))][] = implode('::', array_slice($to, 0, $depth + 1));
        }
    }
}
// What is left when modules that import nothing, or that nothing imports, are taken away again and again.
do {
    [$before, $imported] = [$edges, array_merge(...array_values($edges))];
    $isInside = fn(array $targets, string $from): bool
        => in_array($from, $imported, true) && array_intersect($targets, array_keys($before));
    $edges = array_filter($edges, $isInside, ARRAY_FILTER_USE_BOTH);
} while ($edges !== $before);
if ($edges) {
    $faults[] = 'These import one another in a circle: ' . implode(', ', array_keys($edges));
}

echo implode("\n", $faults ?: ['The imports of ' . count($sources) . ' modules run one way.']), "\n";
exit($faults ? 1 : 0);
