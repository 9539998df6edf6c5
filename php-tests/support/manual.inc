<?php

/** The pages of the manual, by their paths in the checkout. */
function manual_pages()
{
    $root = dirname(__DIR__, 2);
    $paths = [...glob("$root/*.md"), ...glob("$root/docs/*.md"), ...glob("$root/docs/*/*.md")];
    return array_combine(str_replace("$root/", '', $paths), array_map('file_get_contents', $paths));
}

/** Each PHP block, with the text block behind it. One that starts with `// PHP 8.5` needs that version. */
function manual_examples()
{
    foreach (manual_pages() as $page => $text) {
        preg_match_all('/^```php\n(.*?)^```\n(?:\n```text\n(.*?)\n```$)?/ms', $text, $blocks, PREG_SET_ORDER);
        foreach ($blocks as $index => $block) {
            $needs = preg_match('~^// PHP (8\.\d)~', $block[1], $match) ? $match[1] : null;
            yield "$page #$index" => ['code' => $block[1], 'output' => $block[2] ?? null, 'needs' => $needs];
        }
    }
}

/** A function's signature as the reference writes it. */
function manual_signature(ReflectionFunction $function)
{
    $parameters = array_map(function ($parameter) {
        $default = $parameter->isDefaultValueAvailable() ? json_encode($parameter->getDefaultValue()) : '?';
        $ending = $parameter->isOptional() && !$parameter->isVariadic() ? " = $default" : '';
        return "{$parameter->getType()} " . ($parameter->isVariadic() ? '...' : '') . "\$$parameter->name$ending";
    }, $function->getParameters());
    $name = function_exists($function->getShortName()) ? $function->getShortName() : $function->name;
    return "$name(" . implode(', ', $parameters) . '): ' . str_replace('Curry\\', '', "{$function->getReturnType()}");
}
