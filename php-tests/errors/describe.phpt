--TEST--
describe(), missing(), bound() and var_dump
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

class Loud
{
    public function __toString()
    {
        throw new Exception('describing ran user code');
    }

    public static function make($a, $b = 1, $c = 2, $d = 3, ...$rest)
    {
    }
}

$shown = [
    ['null', null], ['true', true], ['-3', -3], ['1.0', 1.0], ['0.1', 0.1], ['-INF', -INF], ['NAN', NAN],
    ['array(2)', [1, [2]]], ['Loud', new Loud()], ['class@anonymous', new class {
    }], ['resource', STDIN],
    ['"a\"b\\\\c\n\x00\xFF"', "a\"b\\c\n\0\xff"],
    ['"123456789012345"', '123456789012345'],
    ['"123456789012345..."', '1234567890123456'],
    ['"12345678901234..."', '12345678901234é'],
    ['"1234567890123é..."', '1234567890123éx'],
    ['"1234567890123..."', '1234567890123😀'],
];
foreach ($shown as [$text, $value]) {
    $case = "a bound value is shown in short, as $text";
    same(curry('intval', $value)->describe(), "curried intval($text)");
}

$function = curry('Loud::make', c: 5, d: __(), x: 6);
$case = 'describe() names the arguments that follow a gap';
same($function->describe(), 'curried Loud::make(..., c: 5, d: ..., x: 6)');

$case = 'missing() lists the required parameters and the holes';
same($function->missing(), ['a', 'd']);

$case = 'bound() has positions for parameters, and names for the rest';
same($function->bound(), [2 => 5, 'x' => 6]);

$case = 'missing() numbers the slots that have no name';
same(curry_fixed(3, fn($a) => 0, 1)->missing(), ['#2', '#3']);

$case = 'the description of a long pipe is cut short';
same(pipe(...array_fill(0, 100, 'abs'))->describe(), 'pipe(' . str_repeat('abs, ', 12) . 'and 88 more)');

$case = 'the description of a deep nest is cut short';
same(array_reduce(range(1, 9), fn($f) => pipe($f), 'abs')->describe(), 'pipe(pipe(pipe(pipe(pipe({pipe})))))');

var_dump(curry('strpos', __(), 'f'));
?>
--EXPECTF--
object(Curry\CurriedFunction)#%d (3) {
  ["description"]=>
  string(24) "curried strpos(..., "f")"
  ["missing"]=>
  array(1) {
    [0]=>
    string(8) "haystack"
  }
  ["bound"]=>
  array(1) {
    [1]=>
    string(1) "f"
  }
}
