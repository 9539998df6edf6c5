--TEST--
partial_exact takes its holes and nothing else
--INI--
zend.exception_ignore_args=0
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$find = partial_exact('strpos', __(), 'a');
same([$find('ba'), $find(haystack: 'cba'), signature($find)], [1, 2, 'string $haystack']);
same(warned(fn() => $find('aba', 1, 2)), [0, 'partial_exact strpos(..., "a") takes 1 argument, 3 given; 2 ignored']);
same(partial_exact('str_pad', 'x', 2, pad_type: __())(STR_PAD_LEFT), ' x');
same(partial_exact('sprintf', '%s%s', __(), __())('a', 'b'), 'ab');
throws(fn() => $find(), ArgumentCountError::class, 'Missing argument 1 for partial_exact strpos(..., "a")*');
throws(fn() => $find('a', offset: 1), Error::class, 'Unknown named parameter $offset');
throws(fn() => partial_exact('strpos', __()), ArgumentCountError::class, 'Missing argument 2 for strpos()*needs string $needle');
throws(fn() => partial_exact('strpos', needle: 'a'), ArgumentCountError::class, 'Missing argument 1 *');
set_error_handler(fn($level, $message) => throw new ErrorException("level $level"));
throws(fn() => partial_exact(fn() => print 'ran')(1), ErrorException::class, 'level ' . E_WARNING);
done();
?>
--EXPECT--
ok
