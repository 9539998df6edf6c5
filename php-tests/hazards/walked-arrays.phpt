--TEST--
A suspended foreach by reference may overwrite the elements of an array that one of our functions is reading
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

/** It waits at the first element, and frees all the others when it goes on. */
function walker(array &$elements)
{
    foreach ($elements as $position => &$element) {
        $position === 0 ? yield : $element = null;
    }
}

$case = 'a stage keeps the value that its callback was given';
$words = array_map(fn($letter) => str_repeat($letter, 40), ['a', 'b']);
($loop = walker($words))->current();
$test = function ($word) use ($loop) {
    $word[0] === 'b' && $loop->next();
    return true;
};
same(Curry\filter($test)($words), [str_repeat('a', 40), str_repeat('b', 40)]);
same($words[1], null);

$case = 'a comparison keeps the items of the lists that it is in';
$list = [0, [str_repeat('b', 40)]];
($loop = walker($list))->current();
$word = new class ($loop) {
    public function __construct(private $loop)
    {
    }

    public function __toString()
    {
        $this->loop->next();
        return 'c';
    }
};
same(array_keys(Curry\sorted()([[0, [$word]], $list])), [1, 0]);
same($list[1], null);

$case = 'a stage sees what such a loop writes to later elements, as foreach does';
$numbers = [1, 2, 3];
($loop = walker($numbers))->current();
same(Curry\map(fn($n) => $loop->next() ?? $n)($numbers), [1, null, null]);

$case = 'a loop over an object that comes to share the array is no different';
$object = (object) ['a' => 1];
$loop = (function () use (&$object) {
    foreach ($object as &$property) {
        $property = null;
        yield;
    }
})();
$loop->current();
$object = (object) $items = ['k' => str_repeat('t', 40)];
same(Curry\filter(fn() => $loop->next() ?? true)($items), ['k' => str_repeat('t', 40)]);

$case = 'the reference that such a loop leaves behind is passed as a value';
$bump = fn(&$n) => ++$n;
$numbers = [1];
array_walk($numbers, fn() => null);
$next = partial($bump, $numbers);
same([$next(), $next(), args_to_array($bump)($numbers), $numbers], [2, 2, 2, [1]]);

$case = 'index reads such an array';
$row = [0, ['name' => 'tea']];
($loop = walker($row))->current();
same([Curry\index([1, 'name'])($row), Curry\map(Curry\index(0))([$row])], ['tea', [0]]);
done();
?>
--EXPECT--
ok
