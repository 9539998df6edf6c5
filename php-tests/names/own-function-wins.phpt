--TEST--
An application's own __ always wins
--INI--
zend.assertions=1
assert.exception=1
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

eval('namespace Lib; function __() { return "lib"; } function translate() { return "aliased"; }');
same(eval('namespace Lib; return [__(), \__()];'), ['lib', Curry\__()]);
same(eval('namespace App; use function Lib\__; return __();'), 'lib');
same(eval('namespace App; use function Lib\translate as __; return __();'), 'aliased');
same(eval('namespace App; use Lib\{Thing, function __}; return __();'), 'lib');
same(eval('namespace App; use function Lib\{translate, __}; return __();'), 'lib');
same(eval('namespace A { use function Lib\__; $a = __(); } namespace B { $b = __(); } namespace { return [$a, $b, __()]; }'), ['lib', Curry\__(), Curry\__()]);

$bound = 'Curry\curry(fn($a) => $a, __())->bound() + curry(fn($a, $b) => $b, b: __())->bound()';
same([eval("namespace Lib; return \\$bound;"), eval("namespace App; return \\$bound;")], [['lib', 'lib'], []]);
$boundEarlier = eval("namespace App; return fn() => \\$bound;");
$compiledEarlier = fn() => __();
same($compiledEarlier(), Curry\__());
if (!function_exists('__')) {
    function &__($key = null)
    {
        static $texts = [];
        return $texts;
    }
}
__()['key'] = 'text';
$alias = &__();
$alias[] = 'more';
same([$compiledEarlier(), eval('namespace App; return __();'), eval('namespace Lib; return __();')], [$alias, $alias, 'lib']);
same($boundEarlier(), [$alias, $alias]);
same($alias, ['key' => 'text', 'more']);
throws(fn() => assert(__() === null), AssertionError::class, 'assert(__() === null)');
same(run_php('<?php echo __(); function __() { return "plain"; }'), 'plain');
same(run_php('<?php echo __(); function __() { return "plain"; }', ['disable_functions' => 'function_exists']), 'plain');
done();
?>
--EXPECT--
ok
