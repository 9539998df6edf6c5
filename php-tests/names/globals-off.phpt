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

$extension = new ReflectionExtension('curry');
same(preg_grep('/^curry\\\\/i', [...array_keys($extension->getFunctions()), ...$extension->getClassNames()], PREG_GREP_INVERT), []);
same([curry('max'), partial(), Curry\curry('intdiv', Curry\__(), 2)(8), ini_set('curry.globals', '1')], ['own', 'own', 4, false]);
throws(fn() => __(), Error::class, 'Call to undefined function __()');
done();
?>
--EXPECT--
ok
