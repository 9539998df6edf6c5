--TEST--
Every PHP example in the README and the docs prints what they say
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$root = __DIR__ . '/../..';
foreach (["$root/README.md", ...glob("$root/docs/*.md")] as $page) {
    preg_match_all('/^```php\n(.*?)^```\n(?:\n```text\n(.*?)\n```$)?/ms', file_get_contents($page), $examples, PREG_SET_ORDER);
    foreach ($examples as $index => $example) {
        $case = basename($page) . " #$index";
        same(run_php("<?php $example[1]"), $example[2] ?? 'a text block with the output');
    }
}

$case = 'the reference';
$reference = file_get_contents("$root/docs/functions.md");
foreach ((new ReflectionExtension('curry'))->getFunctions() as $function) {
    same(str_contains($reference, "`{$function->getShortName()}(") ?: $function->name, true);
}
done();
?>
--EXPECT--
ok
