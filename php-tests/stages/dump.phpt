--TEST--
A dump of a lazy result shows its stages and its source, and runs nothing
--FILE--
<?php

use function Curry\{filter, map, sorted, take, to_list};

require __DIR__ . '/../support/stages.inc';

function dumped($value)
{
    ob_start();
    var_dump($value);
    return preg_replace(['/#\d+/', '/\s+/'], ['', ' '], trim(ob_get_clean()));
}

$lazy = pipe(map('abs'), take(2))(new ArrayIterator([-1, -2, -3]));
$expected = 'object(Curry\LazyIterable) (2) { '
    . '["stages"]=> array(2) { [0]=> string(8) "map(abs)" [1]=> string(7) "take(2)" } '
    . '["source"]=> string(13) "ArrayIterator" }';

$case = 'var_dump shows the stages in running order, and the class of the source';
same(dumped($lazy), $expected);

$case = '__debugInfo() gives the same';
same($lazy->__debugInfo(), ['stages' => ['map(abs)', 'take(2)'], 'source' => 'ArrayIterator']);

$case = 'a dump in the middle of an iteration is the same';
same(to_list()(map(fn() => dumped($lazy))($lazy)), [$expected, $expected]);

$case = 'the dump adds no property';
same((array) $lazy, []);

foreach ([filter(), sorted('abs', true), Curry\chunk(3), Curry\keys(), map(Curry\with_key('max'))] as $stage) {
    $case = "{$stage->describe()} shows as it describes itself";
    same($stage(new ArrayIterator([]))->__debugInfo()['stages'], [$stage->describe()]);
}

$lazy = pipe(filter(fn() => print 'the test ran'), sorted())(naturals($pulled));

$case = 'a generator shows by its class';
same($lazy->__debugInfo()['source'], 'Generator');

$case = 'a dump does not start the generator';
dumped($lazy);
same($pulled, null);

$case = 'a dump runs no method of the source';
$source = new class () implements IteratorAggregate {
    public $calls = 0;

    public function getIterator(): Iterator
    {
        return new ArrayIterator([$this->calls++]);
    }

    public function __debugInfo()
    {
        return [$this->calls++];
    }
};
dumped(take(1)($source));
same($source->calls, 0);

$case = 'a dump shows no secret';
$check = curry(fn(#[SensitiveParameter] $password, $user) => true, 'hunter2');
same(str_contains(dumped(filter($check)(new ArrayIterator([]))), 'hunter2'), false);

$case = "a function's __debugInfo() gives what its three methods give";
$find = curry('strpos', 'text');
$expected = ['description' => $find->describe(), 'missing' => ['needle'], 'bound' => ['text']];
same($find->__debugInfo(), $expected);

$case = "a function's __debugInfo() shows no secret";
same(str_contains(print_r($check->__debugInfo(), true), 'hunter2'), false);
done();
?>
--EXPECT--
ok
