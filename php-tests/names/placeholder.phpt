--TEST--
The global __() works wherever PHP would find no such function
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$hole = Curry\Placeholder::Hole;

$case = 'every spelling gives the placeholder';
same(__(), $hole);
same(\__(), $hole);
same(__(/* comment */), $hole);
same(Curry\__(), $hole);

$case = 'no global function is declared';
same(function_exists('__'), false);

$case = 'the placeholder is the only case of its enum';
same(__()->name, 'Hole');
same(isset(__()->name), true);
same(Curry\Placeholder::cases(), [$hole]);

$case = '__() works in eval(), in closures and in methods';
same(eval('return __();'), $hole);
same((fn() => fn() => __())()(), $hole);
same((new class {
    public static function get()
    {
        return [__()];
    }
})::get(), [$hole]);

$case = '__() works in a namespace, imported or not';
same(eval('namespace App; return __();'), $hole);
same(eval('namespace App; return \__();'), $hole);
same(eval('namespace App; use function __; return __();'), $hole);
same(eval('namespace App; use function Curry\__; return __();'), $hole);

$case = 'an imported class named __ does not hide it';
same(eval('namespace App; use Other\__; return __();'), $hole);

$case = '__() works in a very deep expression';
same(eval('return ' . str_repeat('"" . ', 3000) . '__()->name;'), 'Hole');

$case = 'only a call with no arguments is the placeholder';
throws(fn() => __('text'), Error::class, 'Call to undefined function __()');
throws(fn() => __(...), Error::class, 'Call to undefined function __()');

$case = 'a call that names another namespace stays undefined';
throws(
    fn() => eval('namespace App; use function Other\__; __();'),
    Error::class,
    'Call to undefined function Other\__()',
);
throws(fn() => eval('namespace App; namespace\__();'), Error::class, 'Call to undefined function App\__()');
done();
?>
--EXPECT--
ok
