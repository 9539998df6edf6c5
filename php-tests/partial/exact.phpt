--TEST--
partial_exact takes its holes and nothing else
--INI--
zend.exception_ignore_args=0
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$find = partial_exact('strpos', __(), 'a');

$case = 'a hole is filled by position or by name';
same($find('ba'), 1);
same($find(haystack: 'cba'), 2);

$case = 'the signature has only the holes';
same(signature($find), 'string $haystack');

$case = 'extra arguments are ignored with a warning';
same(warned(fn() => $find('aba', 1, 2)), [0, 'partial_exact strpos(..., "a") takes 1 argument, 3 given; 2 ignored']);

$case = 'a hole may be made by name';
same(partial_exact('str_pad', 'x', 2, pad_type: __())(STR_PAD_LEFT), ' x');

$case = 'holes may stand among variadic arguments';
same(partial_exact('sprintf', '%s%s', __(), __())('a', 'b'), 'ab');

$case = 'every hole must be filled';
throws(fn() => $find(), ArgumentCountError::class, 'Missing argument 1 for partial_exact strpos(..., "a")*');

$case = 'a parameter that is not a hole cannot be named';
throws(fn() => $find('a', offset: 1), Error::class, 'Unknown named parameter $offset');

$case = 'each required parameter needs a value or a hole from the start';
throws(
    fn() => partial_exact('strpos', __()),
    ArgumentCountError::class,
    'Missing argument 2 for strpos()*needs string $needle',
);
throws(fn() => partial_exact('strpos', needle: 'a'), ArgumentCountError::class, 'Missing argument 1 *');

$case = 'the function does not run if a handler throws at the warning';
set_error_handler(fn($level, $message) => throw new ErrorException("level $level"));
throws(fn() => partial_exact(fn() => print 'ran')(1), ErrorException::class, 'level ' . E_WARNING);
done();
?>
--EXPECT--
ok
