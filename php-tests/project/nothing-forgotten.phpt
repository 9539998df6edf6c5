--TEST--
Every function has its line in a list, its heading and its place in the hazard tests
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';
require __DIR__ . '/../support/manual.inc';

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

$operations = [];
foreach (['combinators', 'stages', 'endings'] as $folder) {
    foreach (glob(dirname(__DIR__, 2) . "/src/functions/$folder/*.rs") as $path) {
        [$file, $source] = [basename($path, '.rs'), file_get_contents($path)];
        $case = "src/functions/$folder/$file.rs";
        $isListed = $file === 'mod' || str_contains(text("src/functions/$folder/mod.rs"), " $file: ");
        checked($isListed, fn() => 'needs its line in the mod.rs beside it');
        preg_match_all('/(?:const NAME: &str = |!\(\w+, )"(\w+)"/', $source, $found);
        $operations = [...$operations, ...(str_contains($source, 'impl Operation for') ? $found[1] : [])];
    }
}

$registered = get_extension_funcs('curry');
$names = array_unique(preg_replace('/^Curry\\\\/i', '', $registered));
$reference = str_replace('## \_\_', '## __', text('docs/functions/*'));
foreach ($names as $name) {
    $case = "Curry\\$name()";
    $heading = "## $name\n\n`" . manual_signature(new ReflectionFunction("Curry\\$name")) . '`';
    checked(str_contains($reference, "\n$heading\n"), fn() => "needs this in a page of docs/functions/:\n$heading");

    if (in_array($name, $operations, true)) {
        checked(isset(StageModel::parameters()[$name]), fn() => 'needs a model in php-tests/support/stage-model.inc');
    } elseif ($name !== '__') {
        checked(has_kind($name), fn() => 'needs an entry of its name in php-tests/support/kinds.inc');
    }
}

foreach (StageModel::parameters() as $name => $parameters) {
    $case = "the model of $name()";
    checked(in_array($name, $operations, true), fn() => 'is for no stage or ending in src/functions/');
    foreach (array_map('role', $parameters) as $role) {
        $isKnown = array_key_exists($role, StageModel::CALLBACKS + StageModel::VALUES);
        checked($isKnown, fn() => "has the parameter \$$role, which is none of the roles at the top of StageModel");
    }
}

$case = 'stubs/src/Functions/Catalogue.php';
preg_match_all('/\b([A-Z]\w+)::([a-z]\w+)\(/', text($case), $methods, PREG_SET_ORDER);
same(count($methods) > 20, true);
foreach ($methods as [, $class, $method]) {
    $exists = str_contains(text("stubs/src/*/$class.php"), "public static function $method(");
    checked($exists, fn() => "names $class::$method(), which does not exist");
}
done();
?>
--EXPECT--
ok
