--TEST--
An application's own __ always wins
--INI--
zend.assertions=1
assert.exception=1
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

eval('namespace Lib; function __() { return "lib"; } function translate() { return "aliased"; }');

$case = 'the __() of a namespace wins there, unless the call is qualified';
same(eval('namespace Lib; return __();'), 'lib');
same(eval('namespace Lib; return \__();'), Curry\__());

$case = 'an imported __() wins, in every form of import';
same(eval('namespace App; use function Lib\__; return __();'), 'lib');
same(eval('namespace App; use function Lib\translate as __; return __();'), 'aliased');
same(eval('namespace App; use Lib\{Thing, function __}; return __();'), 'lib');
same(eval('namespace App; use function Lib\{translate, __}; return __();'), 'lib');

$case = 'an import ends with its namespace block';
[$importing, $next, $global] = eval(<<<'PHP'
    namespace A { use function Lib\__; $a = __(); }
    namespace B { $b = __(); }
    namespace { return [$a, $b, __()]; }
    PHP);
same($importing, 'lib');
same($next, Curry\__());
same($global, Curry\__());

$case = 'the __() of a namespace wins as an argument of curry() too';
$bound = 'Curry\curry(fn($a) => $a, __())->bound() + curry(fn($a, $b) => $b, b: __())->bound()';
same(eval("namespace Lib; return \\$bound;"), ['lib', 'lib']);
same(eval("namespace App; return \\$bound;"), []);

$case = '__() is the placeholder until a global one is declared';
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

$case = 'a global __() wins in code that was compiled before it';
same($compiledEarlier(), $alias);
same($boundEarlier(), [$alias, $alias]);

$case = 'a global __() wins in a namespace that has none of its own';
same(eval('namespace App; return __();'), $alias);
same(eval('namespace Lib; return __();'), 'lib');

$case = 'a global __() can return by reference';
same($alias, ['key' => 'text', 'more']);

$case = 'an assertion quotes __() as written';
throws(fn() => assert(__() === null), AssertionError::class, 'assert(__() === null)');

$case = 'a __() that is declared later in the file wins, even without function_exists()';
$script = '<?php echo __(); function __() { return "plain"; }';
same(run_php($script), 'plain');
same(run_php($script, ['disable_functions' => 'function_exists']), 'plain');
done();
?>
--EXPECT--
ok
