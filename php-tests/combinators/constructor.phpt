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
same([(array) $point(1), (array) $point(y: 2, x: 1)], [['x' => 1, 'y' => 0], ['x' => 1, 'y' => 2]]);
$point(1, 2, $log);
same([$log, signature($point), $point->describe()], ['made', 'int $x, int $y=, &$log=', 'constructor(Point)']);
same([Sealed::factory()()::class, Shape::factory('Square')()::class, constructor('stdClass')(1)::class], ['Sealed', 'Square', 'stdClass']);
throws(fn() => $point(-1), DomainException::class, 'negative');
throws(fn() => $point(), ArgumentCountError::class, 'Missing argument 1 for constructor(Point)*needs int $x');
foreach (['Sealed', 'Square', 'Shape', 'Countable', 'Curry\Placeholder', 'Nope'] as $case) {
    throws(fn() => constructor($case), Error::class, caught(fn() => new $case())->getMessage());
}
throws(fn() => constructor('Generator')(), Error::class, caught(fn() => new Generator())->getMessage());
throws(fn() => constructor('stdClass')(x: 1), Error::class, 'Unknown named parameter $x');
done();
?>
--EXPECT--
ok
