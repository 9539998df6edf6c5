--TEST--
Reflection shows what remains, with types and defaults
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

const LIMIT = 10;

enum Suit
{
    case Hearts;
}

class Shop
{
    private const SECRET = 'kept';

    public function order(self $from, int|string|Countable $id, ?array &$log = null, Suit ...$suits)
    {
    }

    public static function defaults(
        $skip,
        $text = "a\"\$b\0\\",
        $float = 1.0,
        $least = PHP_INT_MIN,
        $array = ['k' => [true, null], 5 => -1],
        $constant = LIMIT,
        $case = Suit::Hearts,
        $private = self::SECRET,
    ) {
    }
}

$order = curry([new Shop(), 'order']);
// From 8.5, PHP itself shows `self` by the class's name.
$from = shown(new ReflectionParameter([Shop::class, 'order'], 0));

$case = 'the parameters keep their types and modes';
same(signature($order), $from . ', Countable|string|int $id, ?array &$log=, Suit ...$suits');

$case = 'a bound parameter is left out';
same(signature($order(id: 1)), $from . ', ?array &$log=, Suit ...$suits');

$case = 'a hole is required, and comes before the optional parameters';
same(signature(curry('str_pad', pad_type: __(), length: 2)), 'string $string, int $pad_type, string $pad_string=');

$parameters = fn($function) => (new ReflectionFunction($function))->getParameters();
$defaults = fn($function) => array_map(fn($p) => $p->getDefaultValue(), $parameters($function));

$case = 'every sort of default keeps its value';
same($defaults(curry('Shop::defaults', 0)), array_map(
    fn($parameter) => $parameter->getDefaultValue(),
    array_slice((new ReflectionMethod('Shop', 'defaults'))->getParameters(), 1),
));
same($defaults(curry('str_pad', 'a', 1)), [' ', STR_PAD_RIGHT]);
same((new ReflectionParameter(curry(fn($a = new stdClass()) => 0), 'a'))->getDefaultValue()::class, 'stdClass');

$case = 'a reflector as a string shows the default';
same(str_contains((string) new ReflectionFunction($order), 'Parameter #2 [ <optional> ?array &$log = NULL ]'), true);

$case = 'a default is hidden if a caller that passed it would change the result';
$available = fn($function) => array_map(fn($p) => $p->isDefaultValueAvailable(), $parameters($function));
same($available(partial_right(fn($a = 1, $b = 2) => 0, 5)), [false]);
$branches = combine(fn($a = 1, $b = LIMIT, $c = [3]) => 0, fn($a = 2, $b = LIMIT, $c = [3]) => 0);
same($available($branches), [false, true, true]);

$case = 'a name that is made up does not clash with one of the target';
same(signature(uncurry(fn($args) => 0, 2)), '$args, $#2, ...$args_');
done();
?>
--EXPECT--
ok
