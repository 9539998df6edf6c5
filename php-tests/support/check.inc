<?php

// A check prints only when it fails. done() prints "ok" if any ran.

function checked(bool $held, Closure $complaint)
{
    $GLOBALS['checks'] = ($GLOBALS['checks'] ?? 0) + 1;
    if (!$held) {
        $outside = array_filter(debug_backtrace(), fn($frame) => ($frame['file'] ?? __FILE__) !== __FILE__);
        echo 'line ', reset($outside)['line'], ' ', $GLOBALS['case'] ?? '', ': ', $complaint(), "\n";
    }
}

function same($actual, $expected)
{
    checked($actual === $expected, fn() => 'got ' . var_export($actual, true) . ', not ' . var_export($expected, true));
}

function caught(callable $action)
{
    try {
        $action();
    } catch (Throwable $error) {
        return $error;
    }
    return null;
}

/** The class must match exactly. In the message, * stands for any text. */
function throws(callable $action, $class, $message)
{
    $error = caught($action);
    $pattern = '~^' . str_replace('\*', '.*', preg_quote($message, '~')) . '$~s';
    checked(
        $error !== null && $error::class === $class && preg_match($pattern, $error->getMessage()),
        fn() => $error ? 'got ' . $error::class . ': ' . $error->getMessage() : 'nothing was thrown',
    );
}

/** The result, and the warnings, notices and deprecations on the way. */
function warned(callable $action)
{
    $messages = [];
    set_error_handler(function ($level, $message) use (&$messages) {
        $messages[] = $message;
    });
    try {
        return [$action(), ...$messages];
    } finally {
        restore_error_handler();
    }
}

/** A parameter as Reflection shows it, with = after an optional one. */
function shown(ReflectionParameter $parameter)
{
    return ltrim($parameter->getType() . ' ') . ($parameter->isPassedByReference() ? '&' : '')
        . ($parameter->isVariadic() ? '...' : '')
        . '$' . $parameter->name . ($parameter->isOptional() && !$parameter->isVariadic() ? '=' : '');
}

function signature(Closure $function)
{
    return implode(', ', array_map('shown', (new ReflectionFunction($function))->getParameters()));
}

/** A size for a heavy test, which the slow builds divide. */
function scaled($size)
{
    return intdiv($size, (int) getenv('CURRY_TEST_DIVISOR') ?: 1);
}

/** The command that starts a PHP with the module. */
function php_command(array $settings)
{
    $command = escapeshellarg(getenv('TEST_PHP_EXECUTABLE')) . ' -n';
    $settings += ['extension' => getenv('CURRY_MODULE'), 'display_errors' => 1, 'fatal_error_backtraces' => 0];
    foreach ($settings as $name => $values) {
        foreach ((array) $values as $value) {
            $command .= ' -d ' . escapeshellarg("$name=$value");
        }
    }
    return $command;
}

/** What a script prints in a PHP of its own, and its exit status if that is not 0. */
function run_php($code, array $settings = [], $shell = '')
{
    $command = php_command($settings);
    $file = tempnam(sys_get_temp_dir(), 'curry');
    file_put_contents($file, $code);
    exec("$shell $command " . escapeshellarg($file) . ' 2>&1', $lines, $status);
    unlink($file);
    return trim(str_replace($file, 'script.php', implode("\n", $lines))) . ($status ? " [status $status]" : '');
}

/** The same under the memory checker that the suite runs under, if any. It does not look for leaks. */
function run_checked_php($code)
{
    return run_php($code, [], getenv('CURRY_MEMORY_CHECKER'));
}

/** The settings that turn opcache on, which is built in from PHP 8.5. */
function opcache_settings()
{
    $extension = PHP_VERSION_ID < 80500 ? ['zend_extension' => getenv('CURRY_EXTENSION_DIR') . '/opcache.so'] : [];
    return $extension + ['opcache.enable_cli' => 1, 'opcache.file_update_protection' => 0];
}

/** The settings that turn the tracing JIT or the function JIT on, and leave its thresholds as they are. */
function jit_settings($mode = 'tracing')
{
    return opcache_settings() + ['opcache.jit' => $mode, 'opcache.jit_buffer_size' => '32M'];
}

/** The setting that loads the module and some of PHP's own extensions, unless those are built in. */
function with_extension(...$names)
{
    $paths = array_map(fn($name) => getenv('CURRY_EXTENSION_DIR') . "/$name.so", $names);
    return ['extension' => [getenv('CURRY_MODULE'), ...array_filter($paths, is_file(...))]];
}

/** How many bytes stay in use after an action has run many times, once it has run a few. */
function growth(Closure $action, $count)
{
    for ($pass = 0, $i = 0; $pass < 2; $pass++) {
        gc_collect_cycles();
        $before = memory_get_usage();
        for ($end = $i + ($pass ? $count : intdiv($count, 10)); $i < $end; $i++) {
            $action($i);
        }
    }
    gc_collect_cycles();
    return max(0, memory_get_usage() - $before);
}

function done()
{
    echo empty($GLOBALS['checks']) ? "nothing was checked\n" : "ok\n";
    // PHP leaves the test's own cycles to the end of the process, where valgrind would count them as leaks.
    foreach (array_keys($GLOBALS) as $name) {
        unset($GLOBALS[$name]);
    }
    gc_collect_cycles();
}
