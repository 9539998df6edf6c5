--TEST--
The missing-argument error says what, where and why
--INI--
zend.exception_ignore_args=0
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

$defined = __LINE__ + 1;
$find = curry('strpos', __(), 'f');
$where = fn($line) => 'called in ' . __FILE__ . " on line $line and defined in " . __FILE__ . " on line $defined";
$message = fn($line) => 'Missing argument 1 for curried strpos(..., "f"), ' . $where($line)
    . '; it still needs string $haystack';

$case = 'the message says where the function was called and where it was defined';
throws(fn() => $find(), ArgumentCountError::class, $message(__LINE__));
throws(fn() => $find(__())(), ArgumentCountError::class, $message(__LINE__));
throws(fn() => (new ReflectionFunction($find))->invoke(), ArgumentCountError::class, $message(__LINE__));

$case = 'the error is thrown at the call';
same(caught(fn() => $find())->getLine(), __LINE__);
same(caught(fn() => $find())->getFile(), __FILE__);

$case = 'the message lists what is missing, with types and references';
throws(
    curry_right(fn(?int $a, array &$b, (Countable & Traversable)|null $c) => 0),
    ArgumentCountError::class,
    'Missing argument 1 *needs ?int $a, array &$b, (Countable&Traversable)|null $c',
);

$case = 'the message numbers the slots that have no name';
throws(
    curry_fixed(3, 'max', 1),
    ArgumentCountError::class,
    'Missing argument 2 for curried max(1, ..., ...)*needs mixed #2, mixed #3',
);

$case = 'a curry of a curry counts the parameters of the inner curry';
throws(
    curry(curry('str_replace', 'a'), 'b'),
    ArgumentCountError::class,
    'Missing argument 2 *needs array|string $subject',
);

$case = 'with zend.exception_ignore_args, the message shows types and no values';
ini_set('zend.exception_ignore_args', '1');
throws(
    curry('max', __(), 'f', 1, 1.5, [], null, true, $find),
    ArgumentCountError::class,
    '*max(..., string, int, float, array, null, bool, Curry\CurriedFunction)*',
);

$case = 'with zend.exception_ignore_args, describe() still shows values';
same($find->describe(), 'curried strpos(..., "f")');
done();
?>
--EXPECT--
ok
