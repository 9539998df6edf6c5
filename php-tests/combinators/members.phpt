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
same([method('JOIN', 1)($vault, 'key'), method('join', b: 2, a: 1)(object: $vault), method('who')($vault)], ['1-', '12', 'Vault']);
same([property('open')($vault), array_map(fn($key) => $key($vault), Vault::keys())], ['open', ['hidden', 'closed']]);
same(method('count')(new IteratorIterator(new ArrayIterator([1]))), 1);
$mistakes = [
    [method('hidden'), fn($o) => $o->hidden(), $vault],
    [method('nope'), fn($o) => $o->nope(), $vault],
    [method('nope'), fn($o) => $o->nope(), 'text'],
    [method('nope'), fn($o) => $o->nope(), false],
    [property('closed'), fn($o) => $o->closed, $vault],
    [property('unset'), fn($o) => $o->unset, $vault],
];
foreach ($mistakes as $case => [$ours, $direct, $subject]) {
    $message = caught(fn() => $direct($subject))->getMessage();
    throws(fn() => $ours($subject), Error::class, $message);
    same(caught(fn() => $ours($subject))->getLine(), __LINE__);
    // Being called from inside the class gives no access.
    is_object($subject) && throws(fn() => $vault->apply($ours), Error::class, $message);
}
same(warned(fn() => property('nope')($vault)), warned(fn() => $vault->nope));
same(warned(fn() => property('nope')([])), [null, 'Attempt to read property "nope" on array']);

same(warned(fn() => property('nope')(false)), warned(fn($o = false) => $o->nope));

// What was found in one class is not used for another, or for a property that is gone.
$other = new class {
    public $first = 'first';
    public $open = 'other';

    public function join()
    {
        return 'other';
    }
};
[$open, $join, $changed] = [property('open'), method('join', 1), new Vault()];
same(array_map(fn($o) => $open($o) . $join($o), [$vault, $vault, $other, $other, $vault]), ['open1-', 'open1-', 'otherother', 'otherother', 'open1-']);
$alias = &$changed->open;
$alias = 'by reference';
same($open($changed), 'by reference');
unset($changed->open);
same(warned(fn() => $open($changed)), warned(fn() => $changed->open));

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
same([method('Go', 1, name: 2)($magic), property('x')($magic)], [['Go', [1, 'name' => 2]], 'got x']);
same([method('login', 'secret', port: 1)->describe(), property('id')->describe()], ['method(login, string, port: int)', 'property(id)']);
throws(fn() => method('go', __()), ValueError::class, '*cannot be a placeholder');

$case = 'a stdClass';
[$name, $held] = [Curry\property('name'), 'by reference'];
$objects = [(object) ['name' => 'a'], (object) ['other' => 1, 'name' => null], (object) ['name' => &$held], new stdClass(), (object) ['other' => 1]];
foreach ($objects as $object) {
    same(warned(fn() => $name($object)), warned(fn() => $object->name));
}
done();
?>
--EXPECT--
ok
