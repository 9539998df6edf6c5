<?php

require_once __DIR__ . '/../support/stages.inc';

function fail(...$any)
{
    throw new DomainException('failed', 7);
}

/** A line is known by the comment `// @name` at its end. The line on which the action starts is `call`. */
function place(array $frame, ?Closure $action)
{
    static $files = [];
    if (!isset($frame['file'])) {
        return 'no line';
    }
    $source = $action ? new ReflectionFunction($action) : null;
    if ([$frame['file'], $frame['line']] === [$source?->getFileName(), $source?->getStartLine()]) {
        return 'call';
    }
    $line = ($files[$frame['file']] ??= file($frame['file']))[$frame['line'] - 1];
    return preg_match('~// @(\w+)$~', $line, $match) ? $match[1] : basename($frame['file']) . ":$frame[line]";
}

/** A frame as `function at place`. A named frame has its arguments, and a closure the name that PHP 8.2 gives it. */
function frame_text(array $frame, ?Closure $action = null)
{
    $name = preg_replace(['/^\{closure.*/s', '/^Curry\\\\(?=\{)/'], ['closure', ''], $frame['function']);
    $arguments = $name[0] === '{' ? implode(', ', array_map('json_encode', $frame['args'] ?? [])) : '';
    return $name . ($arguments === '' ? '' : "($arguments)") . ' at ' . place($frame, $action);
}

/** The frames of what the action throws, innermost first, up to the action's own. */
function raw_frames(Closure $action)
{
    $trace = caught($action)?->getTrace() ?? [['function' => 'nothing was thrown']];
    $caller = array_search('caught', array_column($trace, 'function'), true);
    return $caller === false ? $trace : array_slice($trace, 0, $caller - 1);
}

function frames(Closure $action)
{
    return array_map(fn($frame) => frame_text($frame, $action), raw_frames($action));
}

/** The frames whose function is in `Curry\{...}`. */
function named_frames(Closure $action)
{
    return array_values(preg_grep('/^\{/', frames($action)));
}

/** Runs the action as frameworks do, with a handler that throws each warning. */
function with_throwing_handler(Closure $action)
{
    set_error_handler(fn($level, $text, $file, $line) => throw new ErrorException($text, 0, $level, $file, $line));
    try {
        return $action();
    } finally {
        restore_error_handler();
    }
}
