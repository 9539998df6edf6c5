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

$returned = fn($function) => (string) (new ReflectionFunction($function))->getReturnType();

$case = 'a pipeline has the type of the stage that runs last';
same($returned(pipe('trim', 'strlen')), 'int');
same($returned(compose('trim', 'strlen')), 'string');
same($returned(pipe('trim', pipe('trim', 'abs'))), 'int|float');
same($returned(pipe('trim', curry('str_repeat', 'a'))), 'string');
same($returned(pipe('trim', fn($a) => $a)), '');

$case = 'a last stage that would still wait gives no type';
same($returned(pipe('trim', curry('str_repeat'))), '');

$case = 'a function that makes its own result has its own type';
same($returned(negate('trim')), 'bool');
same($returned(all_of('trim')), 'bool');
same($returned(combine('trim')), 'array');
same($returned(constructor('Builder')), 'Builder');
same($returned(map('trim')), 'iterable');

$case = 'a function that only arranges the arguments has the type of its target';
same($returned(flip('strpos')), 'int|false');
same($returned(ary('trim', 1)), 'string');
same($returned(converge('intdiv', ['count', 'count'])), 'int');
same($returned(args_to_array('trim')), 'string');
same($returned(array_to_args('count')), 'int');
same($returned(diagonalize('intdiv')), 'int');
same($returned(uncurry(curry('intdiv'), 2)), 'int');

$case = 'a function whose result no signature tells has no type';
same($returned(uncombine('explode', 1)[0]), '');
same($returned(tap('trim')), '');
same($returned(always(1)), '');
same($returned(index(0)), '');
same($returned(uncurry(fn($a): Closure => 'abs'(...), 2)), '');
same($returned(reduce('max')), '');

$case = 'when() has a type only if both branches agree';
same($returned(when('is_int', 'strlen', 'count')), 'int');
same($returned(when('is_int', 'strlen', 'trim')), '');
same($returned(when('is_int', 'strlen')), '');

$case = 'static stays in a first stage, and names its class in a later one';
same($returned(pipe([new Builder(), 'next'])), 'static');
same($returned(pipe('trim', [new Builder(), 'next'])), 'Builder');

$case = 'a function is a generator only if a generator gives its result';
$items = fn($n): Generator => yield $n;
$isGenerator = fn($function) => (new ReflectionFunction($function))->isGenerator();
same($isGenerator(curry($items)), true);
same($isGenerator(pipe('abs', $items)), true);
same($isGenerator(pipe($items, 'iterator_to_array')), false);
same($isGenerator(negate($items)), false);

$case = 'a very deep nest keeps the signature of its target';
$chain = array_reduce(range(1, scaled(200000)), fn($f, $n) => $n % 2 ? flip($f) : partial($f), 'str_repeat');
same(signature($chain), 'string $string, int $times');
same($returned($chain), 'string');

$case = 'a combine() that is doubled 100 times keeps the signature of its target';
same(signature(array_reduce(range(1, 100), fn($f) => combine($f, $f), 'sort')), 'array &$array, int $flags=');
done();
?>
--EXPECT--
ok
