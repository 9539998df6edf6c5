--TEST--
The stubs declare exactly what the module has
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

function declaration(ReflectionFunctionAbstract $function)
{
    // __invoke takes a reference only where its target does, which a stub cannot say.
    $show = fn($p) => [$p->name, "{$p->getType()}", $p->isVariadic(), $p->isDefaultValueAvailable() ? [$p->getDefaultValue()] : []];
    return str_replace('Stub\\\\', '', json_encode([array_map($show, $function->getParameters()), "{$function->getReturnType()}"]));
}

function by_name(array $functions)
{
    $names = array_map(fn($function) => preg_replace('/^Stub\\\\/', '', $function->name), $functions);
    $declarations = array_combine($names, array_map('declaration', $functions));
    ksort($declarations);
    return $declarations;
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
$stubs = array_map(fn($name) => new ReflectionFunction($name), preg_grep('/^stub\\\\/', get_defined_functions()['user']));
$real = by_name($module->getFunctions());
$real['__'] = $real['Curry\__'];
ksort($real);
same(by_name($stubs), $real);
same(array_filter($stubs, fn($stub) => !$stub->getDocComment()), []);

$classes = array_map(fn($class) => $class->name, $module->getClasses());
$declared = preg_filter('/^Stub\\\\/', '', get_declared_classes());
same(array_change_key_case($classes) == array_change_key_case(array_combine($declared, $declared) + $aliases), true);
$own = fn($class) => array_filter((new ReflectionClass($class))->getMethods(), fn($method) => $method->class === $class);
same(by_name($own('Stub\Curry\CurriedFunction')), by_name($own('Curry\CurriedFunction')));
same(array_column(Stub\Curry\Placeholder::cases(), 'name'), array_column(Curry\Placeholder::cases(), 'name'));
done();
?>
--EXPECT--
ok
