--TEST--
The global __() works wherever PHP would find no such function
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$hole = Curry\Placeholder::Hole;
same([__(), \__(), __(/* comment */), Curry\__(), eval('return __();'), (fn() => fn() => __())()()], array_fill(0, 6, $hole));
same([function_exists('__'), __()->name, isset(__()->name), Curry\Placeholder::cases()], [false, 'Hole', true, [$hole]]);
same((new class {
    public static function get()
    {
        return [__()];
    }
})::get(), [$hole]);
same(eval('namespace App; return [__(), \__()];'), [$hole, $hole]);
same(eval('namespace App; use function __; return __();'), $hole);
same(eval('namespace App; use function Curry\__; return __();'), $hole);
same(eval('namespace App; use Other\__; return __();'), $hole);
same(eval('return ' . str_repeat('"" . ', 3000) . '__()->name;'), 'Hole');
throws(fn() => __('text'), Error::class, 'Call to undefined function __()');
throws(fn() => __(...), Error::class, 'Call to undefined function __()');
throws(fn() => eval('namespace App; use function Other\__; __();'), Error::class, 'Call to undefined function Other\__()');
throws(fn() => eval('namespace App; namespace\__();'), Error::class, 'Call to undefined function App\__()');
done();
?>
--EXPECT--
ok
