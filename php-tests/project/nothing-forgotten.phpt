--TEST--
Every function has its stub, its heading, its link and its place in the hazard tests
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';

function text($pattern)
{
    return implode("\n", array_map('file_get_contents', glob(dirname(__DIR__, 2) . "/$pattern")));
}

/** A function that only helps to build another's entry is not put through the hazards itself. */
function has_kind($name)
{
    foreach (all_kinds() as $kind => $make) {
        $entry = new ReflectionFunction($make);
        $length = $entry->getEndLine() - $entry->getStartLine() + 1;
        $code = implode(array_slice(file($entry->getFileName()), $entry->getStartLine() - 1, $length));
        if (preg_match("/^$name\b/", $kind) && preg_match("/\b$name\(/", $code)) {
            return true;
        }
    }
    return false;
}

$places = [
    'a stub in stubs/functions.php' => fn($name) => preg_match("/^function $name\(/m", text('stubs/functions.php')),
    'a heading in docs/functions/' => fn($name) => preg_match("/^## $name$/m", stripslashes(text('docs/functions/*'))),
    'a link in docs/functions.md' => fn($name) =>
        preg_match("~\[$name\]\(functions/[\w-]+\.md#$name\)~", stripslashes(text('docs/functions.md'))),
    'an entry of its name in php-tests/support/kinds.inc' => has_kind(...),
];
$exceptions = [
    'an entry of its name in php-tests/support/kinds.inc' => [
        '__' => 'it gives a constant, which the kinds with a hole use',
    ],
];

$registered = get_extension_funcs('curry');
$names = array_unique(preg_replace('/^Curry\\\\/i', '', $registered));
foreach ($names as $name) {
    $case = "Curry\\$name()";
    foreach ($places as $place => $has) {
        if ($reason = $exceptions[$place][$name] ?? null) {
            checked(!$has($name), fn() => "has $place, so remove the exception \"$reason\" from this test");
        } else {
            checked((bool) $has($name), fn() => "needs $place");
        }
    }
}

foreach (array_intersect($registered, $names) as $name) {
    $case = "$name()";
    $hasStub = preg_match("/^function $name\(/m", text('stubs/global*.php'));
    checked((bool) $hasStub, fn() => 'needs a stub in stubs/globals.php, which `make stubs` writes');
}

$case = 'every exception is for a function that exists';
same(array_diff(array_keys(array_merge(...array_values($exceptions))), $names), []);
done();
?>
--EXPECT--
ok
