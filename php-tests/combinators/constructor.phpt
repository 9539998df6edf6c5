--TEST--
constructor makes objects as new would at its creation
--FILE--
<?php

use function Curry\constructor;

require __DIR__ . '/../support/check.inc';

class Point
{
    public function __construct(public int $x, public int $y = 0, &$log = null)
    {
        $log = $x < 0 ? throw new DomainException('negative') : 'made';
    }

    public function __destruct()
    {
        $this->x < 0 && print 'a half-built object was destructed';
    }
}

class Sealed
{
    private function __construct()
    {
    }

    public static function factory()
    {
        return constructor(self::class);
    }
}

abstract class Shape
{
    protected function __construct()
    {
    }

    public static function factory($class)
    {
        return constructor($class);
    }
}

class Square extends Shape
{
}

$point = constructor('point');

$case = 'arguments reach the constructor by position or by name';
same((array) $point(1), ['x' => 1, 'y' => 0]);
same((array) $point(y: 2, x: 1), ['x' => 1, 'y' => 2]);

$case = 'the constructor may take a reference';
$point(1, 2, $log);
same($log, 'made');

$case = "it has the constructor's signature";
same(signature($point), 'int $x, int $y=, &$log=');
throws(fn() => $point(), ArgumentCountError::class, 'Missing argument 1 for constructor(Point)*needs int $x');

$case = 'a description spells the class as it was declared';
same($point->describe(), 'constructor(Point)');

$case = 'it may use a private or protected constructor that its creator could';
same(Sealed::factory()()::class, 'Sealed');
same(Shape::factory('Square')()::class, 'Square');

$case = 'a class without a constructor ignores positional arguments, and refuses names';
same(constructor('stdClass')(1)::class, 'stdClass');
throws(fn() => constructor('stdClass')(x: 1), Error::class, 'Unknown named parameter $x');

$case = 'an object whose constructor throws is not destructed';
throws(fn() => $point(-1), DomainException::class, 'negative');

foreach (['Sealed', 'Square', 'Shape', 'Countable', 'Curry\Placeholder', 'Nope'] as $class) {
    $case = "$class is refused at once, with the error of new";
    throws(fn() => constructor($class), Error::class, caught(fn() => new $class())->getMessage());
}

$case = 'Generator is refused at the call, with the error of new';
throws(fn() => constructor('Generator')(), Error::class, caught(fn() => new Generator())->getMessage());
done();
?>
--EXPECT--
ok
