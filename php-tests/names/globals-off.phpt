--TEST--
With curry.globals off, nothing global is left
--INI--
curry.globals=0
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

function curry($function)
{
    return 'own';
}

function partial()
{
    return 'own';
}

class CurriedFunction
{
}

$case = 'every function and class is in the namespace';
$extension = new ReflectionExtension('curry');
same(preg_grep('/^curry\\\\/i', array_keys($extension->getFunctions()), PREG_GREP_INVERT), []);
same(preg_grep('/^curry\\\\/i', $extension->getClassNames(), PREG_GREP_INVERT), []);

$case = 'the global names are free for the application';
same(curry('max'), 'own');
same(partial(), 'own');

$case = 'the names in the namespace still work';
same(Curry\curry('intdiv', Curry\__(), 2)(8), 4);

$case = 'a script cannot turn the setting on';
same(ini_set('curry.globals', '1'), false);

$case = 'there is no global __()';
throws(fn() => __(), Error::class, 'Call to undefined function __()');
done();
?>
--EXPECT--
ok
