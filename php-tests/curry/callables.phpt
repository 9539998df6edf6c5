--TEST--
Every form of callable works, resolved once and as its creator sees it
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

class Base
{
    public static function who($suffix)
    {
        return static::class . $suffix;
    }

    public function __call($name, $arguments)
    {
        return [$name, $arguments];
    }

    public static function __callStatic($name, $arguments)
    {
        return [static::class, $name, $arguments];
    }
}

class Child extends Base
{
    private function secret($a, $b)
    {
        return $a - $b;
    }

    public function leak()
    {
        return curry([$this, 'secret']);
    }

    public function __invoke($a, $b)
    {
        return $a * $b;
    }
}

$child = new Child();
same([curry('Child::who')('!'), curry(['Child', 'who'])('!'), curry([$child, 'who'])('!')], ['Child!', 'Child!', 'Child!']);
same([curry($child)(2)(3), $child->leak()(5)(2), curry($child->leak()->__invoke(...))(5)(2)], [6, 3, 3]);
same(curry([$child, 'secret'], 5)(2, x: 1), ['secret', [5, 2, 'x' => 1]]);
same(curry('Child::magic', 1)(y: 2), ['Child', 'magic', [1, 'y' => 2]]);
same(curry([$child, 'go'], 1)->describe(), 'curried Child::go(1)');
same([curry(strlen(...))('abc'), curry($child->go(...), 1)(), curry([fn($a, $b) => $a . $b, '__invoke'])(1)(2)], [3, ['go', [1]], '12']);
same(curry([new ArrayObject([1, 2]), 'offsetGet'])(1), 2);
same(iterator_to_array(curry(fn($a, $b) => yield from [$a, $b])(1)(2)), [1, 2]);
same(curry(function ($step) {
    static $total = 0;
    return $total += $step;
}, 2)(), 2);

$name = 'strrev';
$reverse = curry($name);
$name = 'strlen';
same($reverse('ab'), 'ba');

$private = new class {
    private function hidden()
    {
    }
};
throws(fn() => curry([$private, 'hidden']), TypeError::class, '*must be a valid callback, cannot access private method*');
throws(fn() => curry('nope'), TypeError::class, 'curry(): Argument #1 ($_function) must be a valid callback, function "nope"*');
throws(fn() => curry('compact')('x'), Error::class, 'Cannot call compact() dynamically');
throws(fn() => pipe('func_get_args')(), Error::class, 'Cannot call func_get_args() dynamically');
same(warned(fn() => curry('utf8_encode')('a')), warned(fn() => utf8_encode('a')));
spl_autoload_register(fn() => throw new LogicException('loader'));
throws(fn() => curry('Absent::method'), LogicException::class, 'loader');
done();
?>
--EXPECT--
ok
