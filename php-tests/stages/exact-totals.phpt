--TEST--
Totals of BcMath\Number stay exact
--EXTENSIONS--
bcmath
--SKIPIF--
<?php

PHP_VERSION_ID >= 80400 or print 'skip needs PHP 8.4';
?>
--INI--
zend.exception_ignore_args=0
--FILE--
<?php

use BcMath\Number;

use function Curry\{average, maximum, sum};

require __DIR__ . '/../support/check.inc';
require __DIR__ . '/../support/manual.inc';

check_examples('bcmath', with_extension('bcmath'));

$case = 'Numbers, integers, blanks and the strings that follow a Number';
same((string) sum()([1, '2', new Number('0.10'), null, '0.20', 3, '', new Number('0.1')]), '6.40');
same((string) average()([new Number('0.10'), '0.20', null]), '0.15');
same((string) maximum()([new Number('9.5'), '10.25', 3]), '10.25');

$mixed = [
    '0.5' => [new Number(1), 0.5], '1.5' => [1.5, new Number(1)], '2.5' => ['2.5', new Number(1)],
    '2.0' => [new Number(1), 2.0],
];
foreach ($mixed as $case => $values) {
    throws(fn() => sum()($values), TypeError::class, "sum(): Cannot add a BcMath\\Number and the float $case; *");
}

$case = 'a word is refused after a Number too';
throws(fn() => sum()([new Number(1), '1,50']), TypeError::class, '*"1,50" given');
throws(fn() => maximum()([new Number(1), 'N/A']), TypeError::class, '*only one of them is numeric');

$case = "a numeric string that a Number's + refuses";
throws(fn() => sum()([new Number(1), '1e3']), ValueError::class, caught(fn() => new Number(1) + '1e3')->getMessage());
done();
?>
--EXPECT--
ok
