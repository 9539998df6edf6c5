--TEST--
sorted() has the order of <=>, made definite for nulls and enums, and loses no item where there is none
--FILE--
<?php

use function Curry\sorted;

require __DIR__ . '/../support/order.inc';
require __DIR__ . '/../support/stages.inc';

function plainly_sorted(array $items, $descending)
{
    uasort($items, fn($a, $b) => $descending ? in_order($b, $a) : in_order($a, $b));
    return $items;
}

class Word
{
    public static $onRead;

    public function __construct(private $text)
    {
    }

    public function __toString()
    {
        self::$onRead && (self::$onRead)();
        return $this->text;
    }
}

enum Side
{
    case Right;
    public const FIRST = self::Left;
    case Left;
    case Centre;
}

enum Priority: int
{
    case High = 3;
    case Low = -1;
    case Normal = 2;
}

enum Size: string
{
    case Small = 's';
    case Medium = 'm';
    case Large = 'l';
}

$inOrder = [
    'null among integers' => [null, PHP_INT_MIN, -3, 0, 7],
    'null among floats' => [null, -INF, -0.5, 0.0, 7],
    'cases with integers' => [Priority::Low, Priority::Normal, Priority::High],
    'cases with strings' => [Size::Small, Size::Medium, Size::Large],
    'cases with no values, and null' => [null, Side::Right, Side::Left, Side::Centre],
    'lists' => [[Size::Small, null], [Size::Small, -1], [Size::Small, 0], [Size::Large, null]],
    'lists whose first items are equal by <=>' => [[false, 1], [null, 2], [false, 3]],
];
foreach ($inOrder as $case => $expected) {
    for ($seed = 0; $seed < 10; $seed++) {
        mt_srand($seed);
        $items = $expected;
        shuffle($items);
        same(array_values(sorted()($items)), $expected);
        same(array_values(sorted(descending: true)($items)), array_reverse($expected));
    }
}

$case = 'a list is opened whatever its history, and through references';
[$null, $hashed] = [null, ['gone' => 0, 0 => -1]];
unset($hashed['gone']);
same(array_keys(sorted()([[0], $hashed, [&$null]])), [2, 1, 0]);

$case = 'deeper lists, and arrays with other keys, go by <=>';
same(array_keys(sorted()([[[0]], [[null]]])), [0, 1]);
same(array_keys(sorted()([['n' => 0], ['n' => null]])), [0, 1]);

$exact = 2 ** 53;
$ordered = [
    'integers' => [PHP_INT_MIN, PHP_INT_MIN + 1, -1, 0, 1, 2, $exact, $exact + 1, PHP_INT_MAX - 1, PHP_INT_MAX],
    'floats' => [-INF, -PHP_FLOAT_MAX, -1.5, -5e-324, -0.0, 0.0, 5e-324, 0.1, PHP_FLOAT_MAX, INF],
    'small integers and floats' => [-$exact, -1, -1.0, -0.0, 0, 0.5, 1, 1.0, $exact, (float) $exact],
    'numbers and null' => [null, PHP_INT_MIN, -1.5, 0, 0.0, 2],
    'words' => ['', 'a', 'A', 'ab', 'b', "a\0", 'é', "\xff", null],
    'numeric strings' => ['10', '9', '1e1', '010', ' 9', '9 ', '-0', '0', '.5', '9223372036854775808'],
    'lists' => [[], [1], [2], [null], [1, 2], [0, 2], [null, 2], [-1, null]],
    'dates' => [new DateTime('@9'), new DateTimeImmutable('@9'), new DateTime('@1')],
    'objects and words' => [new Word('b'), new Word('a'), 'a', 'c'],
    'cases' => Side::cases(),
];
$unordered = [
    'large integers and floats' => [$exact, $exact + 1, $exact + 2, (float) $exact, -$exact - 1, (float) -$exact],
    'the largest integers and floats' => [PHP_INT_MAX - 1, PHP_INT_MAX, 2 ** 63, PHP_INT_MIN, -2 ** 63],
    'numbers and NAN' => [NAN, -1, 0.5, 2, INF],
    'numeric strings and words' => ['8', '12', '4B', '9a', 'abc', ''],
    'arrays' => [[], [1], [2], [1, 2], ['a' => 1], ['b' => 1], [[1]], [NAN]],
    'objects, cases and words' => [new Word('b'), 'a', Side::Left, Side::Right, Size::Large, (object) ['n' => 1]],
    'objects and numbers, which warns' => [new stdClass(), new Word('1'), 0, 1, 2.5],
    'mixed values' => [null, false, true, -1, 0, 1, 0.5, NAN, '', '0', '1', 'a', [], [0], STDIN],
];
foreach ($ordered + $unordered as $pool => $values) {
    // The engine's sort changes its method above 16 items, and its pivot above 1024.
    foreach ([1, 2, 3, 4, 5, 6, 9, 16, 17, 40, 100, 10 + scaled(1100)] as $size) {
        mt_srand($size);
        $items = array_map(fn() => $values[array_rand($values)], range(1, $size));
        foreach (['ascending' => false, 'descending' => true] as $direction => $descending) {
            $ways = [
                'in an array' => fn() => sorted(null, $descending)($items),
                'in an iterator' => fn() => sorted(null, $descending)(new ArrayIterator($items)),
                'that a callback gives' => fn() => sorted(fn($at) => $items[$at], $descending)(array_keys($items)),
            ];
            foreach ($ways as $way => $sort) {
                if (isset($ordered[$pool])) {
                    $case = "$size $pool $way, $direction, have the order of uasort";
                    same(array_keys(settled($sort())), array_keys(plainly_sorted($items, $descending)));
                } else {
                    $case = "$size $pool $way, $direction, are all there";
                    [$keys] = warned(fn() => array_column(pairs($sort()), 0));
                    sort($keys);
                    same($keys, array_keys($items));
                }
            }
        }
    }
}

$case = 'a comparison warns as <=> does';
$odd = [new stdClass(), 1];
same(warned(fn() => sorted()($odd)), warned(fn() => plainly_sorted($odd, false)));

$words = fn() => array_map(fn($n) => $n % 2 ? new Word('w' . $n * 7 % 40) : 'w' . $n * 7 % 40, range(0, 39));
foreach (sources() as $source => $from) {
    foreach (['ascending' => false, 'descending' => true] as $direction => $descending) {
        $sort = fn($items) => settled(sorted(null, $descending)($from($items)));
        $expected = array_keys(plainly_sorted($words(), $descending));

        foreach ([1, 2, 30] as $failing) {
            $case = "an exception from __toString number $failing comes out, $direction, for $source";
            $reads = 0;
            Word::$onRead = function () use (&$reads, $failing) {
                ++$reads >= $failing && throw new LogicException("read $reads");
            };
            throws(fn() => $sort($words()), LogicException::class, "read $failing");

            $case = "nothing is read after __toString number $failing throws, $direction, for $source";
            same($reads, $failing);
        }

        $case = "__toString may suspend its Fiber, $direction, for $source";
        Word::$onRead = fn() => Fiber::suspend();
        $fiber = new Fiber($sort);
        for ($fiber->start($words()); !$fiber->isTerminated(); $fiber->resume()) {
            gc_collect_cycles();
        }
        same(array_keys($fiber->getReturn()), $expected);

        $case = "a Fiber that is dropped in a comparison lets go of the items, $direction, for $source";
        $fiber = new Fiber($sort);
        $fiber->start([...$words(), [new Probe()]]);
        unset($fiber);
        same(Probe::$alive, 0);

        $case = "__toString may sort, and overwrite the items, $direction, for $source";
        $items = $words();
        Word::$onRead = function () use (&$items, $sort) {
            $items = $sort(['b', 'a', 1]);
        };
        same(array_keys($sort($items)), $expected);
        Word::$onRead = null;

        $case = "an exception from the error handler comes out, $direction, for $source";
        set_error_handler(fn($level, $message) => throw new ErrorException($message));
        throws(fn() => $sort([...range(1, 20), new Probe()]), ErrorException::class, '*could not be converted to int');
        restore_error_handler();

        $case = "a sort that failed lets go of the items, $direction, for $source";
        same(Probe::$alive, 0);
    }
}

$case = 'a comparison that changes a referenced item does not change the result';
$cell = str_repeat('c', 2);
Word::$onRead = function () use (&$cell) {
    $cell = null;
};
same(sorted()([&$cell, $word = new Word('b'), 'a']), [2 => 'a', 1 => $word, 0 => 'cc']);

$case = 'a lazy sort that failed gives no item';
Word::$onRead = fn() => throw new LogicException();
$iterator = sorted()(new ArrayIterator($words()))->getIterator();
throws($iterator->rewind(...), LogicException::class, '');
same($iterator->valid(), false);
done();
?>
--EXPECT--
ok
