<?php

/** The pages of the manual, by their paths in the checkout. */
function manual_pages()
{
    $root = dirname(__DIR__, 2);
    $paths = [...glob("$root/*.md"), ...glob("$root/docs/*.md"), ...glob("$root/docs/*/*.md")];
    return array_combine(str_replace("$root/", '', $paths), array_map('file_get_contents', $paths));
}

/** Each PHP block, with the text block behind it. A first line such as `// PHP 8.4 with bcmath` says what it needs. */
function manual_examples()
{
    foreach (manual_pages() as $page => $text) {
        preg_match_all('/^```php\n(.*?)^```\n(?:\n```text\n(.*?)\n```$)?/ms', $text, $blocks, PREG_SET_ORDER);
        foreach ($blocks as $index => $block) {
            preg_match('~^// PHP (8\.\d)(?: with (.*))?~', $block[1], $first);
            $needs = ['needs' => $first[1] ?? null, 'with' => $first[2] ?? null];
            yield "$page #$index" => ['code' => $block[1], 'output' => $block[2] ?? null] + $needs;
        }
    }
}

/** Runs the examples that need this extension or library, or those that need none. There must be some. */
function check_examples($with, array $settings = [], $prelude = '')
{
    $GLOBALS['case'] = "the examples with $with";
    $examples = array_filter(iterator_to_array(manual_examples()), fn($example) => $example['with'] === $with);
    same($examples !== [], true);
    foreach ($examples as $GLOBALS['case'] => ['code' => $code, 'output' => $output, 'needs' => $needs]) {
        if (PHP_VERSION_ID >= strtr($needs ?? '8.2', '.', '0') * 100) {
            same(run_php("<?php $prelude$code", $settings), $output ?? 'a text block with the output');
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
