--TEST--
The stubs declare exactly what the module has
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

function declaration(ReflectionFunctionAbstract $function)
{
    // A stub cannot say that index() has a default with no value, or that __invoke takes references where its
    // target does.
    $default = fn($p) => $p->isOptional() && !$p->isVariadic()
        ? [$p->isDefaultValueAvailable() ? $p->getDefaultValue() : null]
        : [];
    $show = fn($p) => [$p->name, "{$p->getType()}", $p->isVariadic(), $default($p)];
    preg_match('/@return (\S+)/', (string) $function->getDocComment(), $tag);
    $returns = strtr($function->getReturnType() ?? $tag[1], ['CurriedFunction|null' => '?Closure', 'Stub\\' => '']);
    return json_encode([
        array_map($show, $function->getParameters()),
        preg_replace('/^\\\\?(Curry\\\\)?/', '', $returns),
    ]);
}

function by_name(array $functions)
{
    $names = array_map(fn($function) => preg_replace('/^Stub\\\\/', '', $function->name), $functions);
    return array_combine($names, array_map('declaration', $functions));
}

/** One line for each that differs. */
function agree(array $stubs, array $real)
{
    foreach (array_keys($stubs + $real) as $name) {
        checked(($stubs[$name] ?? null) === ($real[$name] ?? null), fn() => match (true) {
            !isset($stubs[$name]) => "$name() needs a stub in stubs/; `make stubs` writes those of global names",
            !isset($real[$name]) => "$name() has a stub, but the module lacks it",
            default => "the stub of $name() declares $stubs[$name], and the module $real[$name]",
        });
    }
}

$aliases = [];
foreach (glob(__DIR__ . '/../../stubs/*.php') as $file) {
    $code = substr(file_get_contents($file), strlen('<?php'));
    $code = preg_replace_callback("/^class_alias\(\\\\(.*)::class, '(.*)'\);/m", function ($match) use (&$aliases) {
        $aliases[$match[2]] = $match[1];
    }, $code);
    $code = str_replace(['namespace Curry;', ' extends \Closure'], ['namespace Stub\Curry;', ''], $code, $replaced);
    eval($replaced ? $code : "namespace Stub; $code");
}

$module = new ReflectionExtension('curry');
$stubs = array_map(
    fn($name) => new ReflectionFunction($name),
    preg_grep('/^stub\\\\/', get_defined_functions()['user']),
);
$real = by_name($module->getFunctions());
$real['__'] = $real['Curry\__'];

$case = 'the functions';
agree(by_name($stubs), $real);

$case = 'every stub has a comment';
same(implode(', ', array_column(array_filter($stubs, fn($stub) => !$stub->getDocComment()), 'name')), '');

$case = 'the classes and their aliases';
$classes = array_map(fn($class) => $class->name, $module->getClasses());
$declared = preg_filter('/^Stub\\\\/', '', get_declared_classes());
same(array_change_key_case($classes) == array_change_key_case(array_combine($declared, $declared) + $aliases), true);

$own = fn($class) => array_filter(
    (new ReflectionClass($class))->getMethods(),
    fn($method) => $method->class === $class,
);
$case = 'the methods of CurriedFunction';
agree(by_name($own('Stub\Curry\CurriedFunction')), by_name($own('Curry\CurriedFunction')));
$case = 'the methods of LazyIterable';
agree(by_name($own('Stub\Curry\LazyIterable')), by_name($own('Curry\LazyIterable')));
$case = 'the cases of Placeholder';
same(array_column(Stub\Curry\Placeholder::cases(), 'name'), array_column(Curry\Placeholder::cases(), 'name'));

$root = __DIR__ . '/../..';
$case = 'stubs/globals.php is what `make stubs` writes';
same(run_php("<?php require '$root/scripts/global-stubs.php';"), trim(file_get_contents("$root/stubs/globals.php")));
$case = 'the version of the package';
same(json_decode(file_get_contents("$root/stubs/composer.json"))->version, phpversion('curry'));
done();
?>
--EXPECT--
ok
