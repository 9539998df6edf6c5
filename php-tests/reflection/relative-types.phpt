--TEST--
A last stage's self, parent and static name its own classes, and not the lender's
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

trait Fluent
{
    public function either($value): self|Countable
    {
        return $this;
    }

    public function repeated($value): self|Base|int
    {
        return $this;
    }

    public function late($value): static|Countable|null
    {
        return $this;
    }

    public function lateAlone($value): static
    {
        return $this;
    }
}

class Base
{
    use Fluent;
}

class Child extends Base
{
}

$returned = fn($f) => (string) (new ReflectionFunction($f))->getReturnType();
$expected = [
    'either' => 'Base|Countable',
    'repeated' => 'Base|int',
    'late' => 'Countable|Child|null',
    'lateAlone' => 'Child',
];
$child = new Child();
$sibling = new class extends Base {
};
$apply = PHP_VERSION_ID >= 80600 ? eval('return fn($f) => $f(?);') : fn($f) => $f;
foreach ($expected as $method => $type) {
    $firsts = ['a built-in' => 'abs', 'a closure' => fn($value) => $value, 'a sibling' => $sibling->lateAlone(...)];
    foreach ($firsts as $name => $first) {
        $case = "$method() returns its own classes after $name";
        $f = pipe($first, [$child, $method]);
        // With the same scope, `self` means the same class, and may stay.
        same(str_replace(['self|Base', 'self'], 'Base', $returned($f)), $type);
        same($apply($f)(1), $child);
    }
}

$case = 'the lender keeps its own words';
same($returned(curry([$child, 'lateAlone'])), 'static');

$case = 'the type outlives the function';
$type = (new ReflectionFunction(pipe('abs', [$child, 'either'])))->getReturnType();
array_map(fn($length) => str_repeat('x', $length), range(1, 200));
same(array_map('strval', $type->getTypes()), ['Base', 'Countable']);

$case = 'a member of a union that another one covers is left out';
$covered = Closure::bind(eval('return fn($value): self|(Base&Countable) => $this;'), $child, Base::class);
same($returned(pipe('abs', $covered)), 'Base');
same($apply(pipe('abs', $covered))(1), $child);

$case = 'two anonymous classes are not taken for each other';
foreach ([eval('return new class extends Base {};'), eval(' return new class extends Base {};')] as $anonymous) {
    same($apply(pipe('abs', [$anonymous, 'lateAlone']))(1), $anonymous);
}

$case = 'a type that was rewritten leaves no memory in use';
same(growth(fn() => $returned(pipe('abs', [$child, 'either'])), scaled(5000)), 0);
done();
?>
--EXPECT--
ok
