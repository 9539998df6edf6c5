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

$case = 'a static method keeps the class that it was called on';
same(curry('Child::who')('!'), 'Child!');
same(curry(['Child', 'who'])('!'), 'Child!');
same(curry([$child, 'who'])('!'), 'Child!');

$case = 'an invokable object is a target';
same(curry($child)(2)(3), 6);

$case = 'a private method that its class curried works outside';
same($child->leak()(5)(2), 3);
same(curry($child->leak()->__invoke(...))(5)(2), 3);

$case = 'a private method that is curried outside goes to __call()';
same(curry([$child, 'secret'], 5)(2, x: 1), ['secret', [5, 2, 'x' => 1]]);

$case = 'an unknown static method goes to __callStatic()';
same(curry('Child::magic', 1)(y: 2), ['Child', 'magic', [1, 'y' => 2]]);

$case = 'a magic method is described by the name that was asked for';
same(curry([$child, 'go'], 1)->describe(), 'curried Child::go(1)');

$case = 'a first-class callable is a target';
same(curry(strlen(...))('abc'), 3);
same(curry($child->go(...), 1)(), ['go', [1]]);

$case = 'the __invoke() of a closure is a target';
same(curry([fn($a, $b) => $a . $b, '__invoke'])(1)(2), '12');

$case = 'a built-in method is a target';
same(curry([new ArrayObject([1, 2]), 'offsetGet'])(1), 2);

$case = 'a generator function is a target';
same(iterator_to_array(curry(fn($a, $b) => yield from [$a, $b])(1)(2)), [1, 2]);

$case = 'a closure with a static variable is a target';
same(curry(function ($step) {
    static $total = 0;
    return $total += $step;
}, 2)(), 2);

$case = 'a name is resolved when the curry is made';
$name = 'strrev';
$reverse = curry($name);
$name = 'strlen';
same($reverse('ab'), 'ba');

$case = 'what its creator cannot call is refused';
$private = new class {
    private function hidden()
    {
    }
};
throws(
    fn() => curry([$private, 'hidden']),
    TypeError::class,
    '*must be a valid callback, cannot access private method*',
);
throws(
    fn() => curry('nope'),
    TypeError::class,
    'curry(): Argument #1 ($_function) must be a valid callback, function "nope"*',
);

$case = 'a function that reads its caller refuses, as in any dynamic call';
throws(fn() => curry('compact')('x'), Error::class, 'Cannot call compact() dynamically');
throws(fn() => pipe('func_get_args')(), Error::class, 'Cannot call func_get_args() dynamically');

$case = 'a deprecated function warns as in the direct call';
same(warned(fn() => curry('utf8_encode')('a')), warned(fn() => utf8_encode('a')));

$case = 'the exception of an autoloader passes unchanged';
spl_autoload_register(fn() => throw new LogicException('loader'));
throws(fn() => curry('Absent::method'), LogicException::class, 'loader');
done();
?>
--EXPECT--
ok
