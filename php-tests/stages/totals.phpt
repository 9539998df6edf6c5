--TEST--
Totals take cells as a CSV file and a database give them, and refuse what would make them wrong
--INI--
zend.exception_ignore_args=0
--FILE--
<?php

use function Curry\{average, counted, each, index, joined, last, maximum, maximum_by, minimum, minimum_by, sum};

require __DIR__ . '/../support/stages.inc';

enum Level: int
{
    case High = 9;
    case Low = 1;
}

$rule = 'A value must be of type int|float|BcMath\Number or a numeric string';
foreach (sources() as $source => $from) {
    $sums = [
        'integers and their strings' => [[1, '2', ' 3', '4 ', '-1', '007'], 16],
        'decimals' => [['0.5', 1, '1e2', '.25'], 101.75],
        'blanks' => [[null, '', 2], 2],
        'only blanks' => [[null, ''], 0],
        'an overflow' => [[PHP_INT_MAX, 1, -1], PHP_INT_MAX + 1 - 1],
        'an integer too large for PHP' => [['9223372036854775808'], 0 + '9223372036854775808'],
        'the order of floats' => [[0.1, 0.2, 0.3], 0.1 + 0.2 + 0.3],
    ];
    foreach ($sums as $name => [$cells, $expected]) {
        $case = "the sum of $name, for $source";
        same(sum()($from($cells)), $expected);
    }

    $case = "an average leaves out the blanks, and is an integer where / gives one, for $source";
    same([average()($from([2, null, '', '4'])), average()($from([1, 2])), average()($from([null]))], [3, 1.5, null]);

    $refused = [
        '"1,50"' => '1,50', '"12 kg"' => '12 kg', '" "' => ' ', '"N/A"' => 'N/A', '"0x1A"' => '0x1A',
        'false' => false, 'true' => true, 'array(1)' => [1], 'stdClass' => new stdClass(), 'Level' => Level::Low,
    ];
    foreach ($refused as $shown => $cell) {
        $case = "$shown is no number, for $source";
        throws(fn() => sum()($from([1, $cell])), TypeError::class, "sum(): $rule, $shown given");
        throws(fn() => average(index(0))($from([[$cell]])), TypeError::class, "average(index(0)): $rule, $shown given");
    }

    $extremes = [
        'numeric strings' => [['9.50', '', '10', null, '-2'], '-2', '10'],
        'numbers of each type, with the first among equals' => [[1.0, '1', 1, 3, '3.0'], 1.0, 3],
        'words' => [['pear', '', 'apple'], 'apple', 'pear'],
        'dates as text' => [['2024-10-01', '2024-09-30'], '2024-09-30', '2024-10-01'],
        'cases' => [[Level::High, null, Level::Low], Level::Low, Level::High],
        'only blanks' => [['', null], null, null],
        'zero' => [[null, 0, ''], 0, 0],
    ];
    foreach ($extremes as $name => [$cells, $least, $greatest]) {
        $case = "the least and the greatest of $name, for $source";
        same([minimum()($from($cells)), maximum()($from($cells))], [$least, $greatest]);
        $rows = array_map(fn($cell) => ['cell' => $cell], $cells);
        same(minimum_by(index('cell'))($from($rows)), $least === null ? null : ['cell' => $least]);
        same(maximum_by(index('cell'))($from($rows)), $greatest === null ? null : ['cell' => $greatest]);
    }

    foreach ([[['9.50', 'N/A'], '"9.50" with "N/A"'], [['N/A', '', 3], '"N/A" with 3']] as [$cells, $pair]) {
        $case = "$pair cannot be compared, for $source";
        $message = "Cannot compare $pair, as only one of them is numeric";
        throws(fn() => maximum()($from($cells)), TypeError::class, "maximum(): $message");
        throws(fn() => minimum_by('strval')($from($cells)), TypeError::class, 'minimum_by(strval): Cannot compare *');
    }

    $case = "joined gives what implode gives, with its warnings, for $source";
    $values = ['', 1, 0.1 + 0.2, -0.0, 1e25, true, false, null, [1], new SplFileInfo('name')];
    same(warned(fn() => joined('|')($from($values))), warned(fn() => implode('|', $values)));
    throws(fn() => joined()($from([new stdClass()])), Error::class, '*stdClass could not be converted to string');

    $case = "counted and last count falsy values too, for $source";
    same([counted()($from([0, null])), last(default: 'none')($from([1, null]))], [2, null]);

    $case = "each goes on after false, for $source";
    $seen = new ArrayObject();
    same([each(fn($n) => $seen[] = $n)($from([false, 1])), (array) $seen], [null, [false, 1]]);
}

$case = 'with no items';
$endings = [counted(), sum(), average(), maximum(), minimum_by('abs'), last(default: 'none'), joined('-'), each('abs')];
same(array_map(fn($ending) => $ending([]), $endings), [0, 0, null, null, null, 'none', '', null]);

$case = 'Reflection shows the types that are certain';
$types = array_map(fn($ending) => (string) (new ReflectionFunction($ending))->getReturnType(), $endings);
same($types, ['int', '', '', '', '', '', 'string', 'null']);

$case = 'a secret does not show in the message';
throws(fn() => sum(fn(#[SensitiveParameter] $pin) => $pin)(['12 34']), TypeError::class, "*$rule, <sensitive> given");

$case = 'with zend.exception_ignore_args, the message has the type';
ini_set('zend.exception_ignore_args', '1');
throws(fn() => sum()(['1,50']), TypeError::class, "sum(): $rule, string given");
done();
?>
--EXPECT--
ok
