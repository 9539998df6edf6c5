--TEST--
method and property see what their creator saw, and give PHP's own errors
--FILE--
<?php

use function Curry\{method, property};

require __DIR__ . '/../support/check.inc';

class Vault
{
    public $open = 'open';
    public int $unset;
    private $closed = 'closed';

    public function join($a, $b = '-')
    {
        return "$a$b";
    }

    public static function who()
    {
        return static::class;
    }

    private function hidden()
    {
        return 'hidden';
    }

    public static function keys()
    {
        return [method('hidden'), property('closed')];
    }

    public function apply($function)
    {
        return $function($this);
    }
}

$vault = new Vault();

$case = 'method calls by a name in any case, with its own arguments only';
same(method('JOIN', 1)($vault, 'key'), '1-');

$case = 'the arguments and the object may be named';
same(method('join', b: 2, a: 1)(object: $vault), '12');

$case = 'method calls a static method through an object';
same(method('who')($vault), 'Vault');

$case = 'property reads a public property';
same(property('open')($vault), 'open');

$case = 'one that was made inside the class reaches private members from outside';
[$hidden, $closed] = Vault::keys();
same($hidden($vault), 'hidden');
same($closed($vault), 'closed');

$case = 'method finds a method that an object forwards to another';
same(method('count')(new IteratorIterator(new ArrayIterator([1]))), 1);

$mistakes = [
    'a private method' => [method('hidden'), fn($o) => $o->hidden(), $vault],
    'an undefined method' => [method('nope'), fn($o) => $o->nope(), $vault],
    'a method of a string' => [method('nope'), fn($o) => $o->nope(), 'text'],
    'a method of false' => [method('nope'), fn($o) => $o->nope(), false],
    'a private property' => [property('closed'), fn($o) => $o->closed, $vault],
    'an uninitialized property' => [property('unset'), fn($o) => $o->unset, $vault],
];
foreach ($mistakes as $mistake => [$ours, $direct, $subject]) {
    $case = "$mistake gives PHP's own error";
    $message = caught(fn() => $direct($subject))->getMessage();
    throws(fn() => $ours($subject), Error::class, $message);

    $case = "$mistake is reported at the line of the call";
    same(caught(fn() => $ours($subject))->getLine(), __LINE__);

    if (is_object($subject)) {
        $case = "$mistake is still an error when the call comes from inside the class";
        throws(fn() => $vault->apply($ours), Error::class, $message);
    }
}

$case = "an undefined property gives PHP's own warning";
same(warned(fn() => property('nope')($vault)), warned(fn() => $vault->nope));

$case = "a property of what is not an object gives PHP's own warning";
same(warned(fn() => property('nope')([])), [null, 'Attempt to read property "nope" on array']);
same(warned(fn() => property('nope')(false)), warned(fn($o = false) => $o->nope));

$other = new class {
    public $first = 'first';
    public $open = 'other';

    public function join()
    {
        return 'other';
    }
};
[$open, $join, $changed] = [property('open'), method('join', 1), new Vault()];
$objects = [$vault, $vault, $other, $other, $vault];

$case = 'a property that was found in one class is not used for another';
same(array_map($open, $objects), ['open', 'open', 'other', 'other', 'open']);

$case = 'a method that was found in one class is not used for another';
same(array_map($join, $objects), ['1-', '1-', 'other', 'other', '1-']);

$case = 'a property that was found before is read through a reference';
$alias = &$changed->open;
$alias = 'by reference';
same($open($changed), 'by reference');

$case = "a property that was found before, and is gone, gives PHP's own warning";
unset($changed->open);
same(warned(fn() => $open($changed)), warned(fn() => $changed->open));

$case = '__call and __get are given the name as it was written';
$magic = new class {
    public function __call($name, $arguments)
    {
        return [$name, $arguments];
    }

    public function __get($name)
    {
        return "got $name";
    }
};
same(method('Go', 1, name: 2)($magic), ['Go', [1, 'name' => 2]]);
same(property('x')($magic), 'got x');

$case = 'a description names the member, and shows only the types of the arguments';
same(method('login', 'secret', port: 1)->describe(), 'method(login, string, port: int)');
same(property('id')->describe(), 'property(id)');

$case = 'method refuses a placeholder';
throws(fn() => method('go', __()), ValueError::class, '*cannot be a placeholder');

[$name, $held] = [property('name'), 'by reference'];
$objects = [
    'the property first' => (object) ['name' => 'a'],
    'the property second, and null' => (object) ['other' => 1, 'name' => null],
    'a reference' => (object) ['name' => &$held],
    'no properties' => new stdClass(),
    'only another property' => (object) ['other' => 1],
];
foreach ($objects as $contents => $object) {
    $case = "property reads as -> does, from a stdClass with $contents";
    same(warned(fn() => $name($object)), warned(fn() => $object->name));
}
done();
?>
--EXPECT--
ok
