--TEST--
The return type is that of whatever gives the result
--INI--
memory_limit=-1
--FILE--
<?php

use function Curry\{all_of, always, ary, constructor, converge, flip, index, map, negate, reduce, tap, when};

require __DIR__ . '/../support/kinds.inc';

class Builder
{
    public function next(self $other): static
    {
        return $this;
    }
}

$items = fn($n): Generator => yield $n;
$results = [
    [pipe('trim', 'strlen'), 'int'], [compose('trim', 'strlen'), 'string'], [pipe('trim', pipe('trim', 'abs')), 'int|float'],
    [pipe('trim', curry('str_repeat', 'a')), 'string'], [pipe('trim', curry('str_repeat')), ''], [pipe('trim', fn($a) => $a), ''],
    [negate('trim'), 'bool'], [all_of('trim'), 'bool'], [combine('trim'), 'array'], [uncombine('explode', 1)[0], ''], [tap('trim'), ''],
    [flip('strpos'), 'int|false'], [ary('trim', 1), 'string'], [converge('intdiv', ['count', 'count']), 'int'], [constructor('Builder'), 'Builder'],
    [args_to_array('trim'), 'string'], [array_to_args('count'), 'int'], [diagonalize('intdiv'), 'int'], [always(1), ''], [index(0), ''],
    [uncurry(fn($a): Closure => 'abs'(...), 2), ''], [uncurry(curry('intdiv'), 2), 'int'], [map('trim'), 'iterable'], [reduce('max'), ''],
    [when('is_int', 'strlen', 'count'), 'int'], [when('is_int', 'strlen', 'trim'), ''], [when('is_int', 'strlen'), ''],
    [pipe([new Builder(), 'next']), 'static'], [pipe('trim', [new Builder(), 'next']), 'Builder'],
];
foreach ($results as $case => [$function, $type]) {
    same((string) (new ReflectionFunction($function))->getReturnType(), $type);
}
unset($case);
$isGenerator = fn($function) => (new ReflectionFunction($function))->isGenerator();
same(array_map($isGenerator, [curry($items), pipe('abs', $items), pipe($items, 'iterator_to_array'), negate($items)]), [true, true, false, false]);

$chain = array_reduce(range(1, scaled(200000)), fn($f, $n) => $n % 2 ? flip($f) : partial($f), 'str_repeat');
same([signature($chain), (string) (new ReflectionFunction($chain))->getReturnType()], ['string $string, int $times', 'string']);
same(signature(array_reduce(range(1, 100), fn($f) => combine($f, $f), 'sort')), 'array &$array, int $flags=');
done();
?>
--EXPECT--
ok
