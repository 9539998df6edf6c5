--TEST--
A reflector may be freed after its function: by the collector, at shutdown, or by its own constructor
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';

/** A stream whose closing takes over the memory that has just been freed, and sets every flag in it. */
class Scribbler
{
    public static $scribbles = [];
    public $context;

    // phpcs:ignore PSR1.Methods.CamelCapsMethodName
    public function stream_open()
    {
        return true;
    }

    // phpcs:ignore PSR1.Methods.CamelCapsMethodName
    public function stream_close()
    {
        self::$scribbles[] = array_map(fn($length) => str_repeat("\xFF", $length), range(200, 1000, 20));
    }
}

stream_wrapper_register('scribbler', Scribbler::class);
$reflections = [
    'function' => fn($f) => new ReflectionFunction($f),
    'parameters' => fn($f) => (new ReflectionFunction($f))->getParameters(),
    'parameter' => fn($f) => new ReflectionParameter($f, 0),
    'method' => fn($f) => new ReflectionMethod($f, '__invoke'),
    'methods' => fn($f) => (new ReflectionObject($f))->getMethods(),
    'declaring function' => fn($f) => (new ReflectionParameter($f, 0))->getDeclaringFunction(),
    'attributes' => fn($f) => (new ReflectionParameter($f, 0))->getAttributes(),
    'type' => fn($f) => (new ReflectionParameter($f, 0))->getType(),
];
$route = function ($reflect) {
    $route = new stdClass();
    $route->log = fopen('scribbler://', 'w');
    $route->action = partial_left(fn($route, #[Id] int|Countable $id) => $id, $route);
    $route->reflection = $reflect($route->action);
    return $route;
};
foreach ($reflections as $case => $reflect) {
    $weak = array_map(fn() => WeakReference::create($route($reflect)), range(1, 10));
    gc_collect_cycles();
    same(array_filter($weak, fn($reference) => $reference->get()), []);
}

foreach (all_kinds() as $kind => $make) {
    $hasParameter = (new ReflectionFunction($make(fn($id = 0, ...$any) => 0)[0]))->getNumberOfParameters() > 0;
    $ofParameters = ['parameter', 'declaring function', 'attributes', 'type'];
    foreach (array_diff(array_keys($reflections), $hasParameter ? [] : $ofParameters) as $name) {
        $case = "$kind: $name";
        Scribbler::$scribbles = [];
        $knot = new stdClass();
        $knot->log = fopen('scribbler://', 'w');
        $knot->action = $make(fn(#[Id] array|int|Countable $id = 0, ...$any) => $knot);
        $knot->reflection = $reflections[$name]($knot->action[0]);
        $weak = WeakReference::create($knot);
        unset($knot);
        gc_collect_cycles();
        same($weak->get(), null);
    }
}

$case = 'left until shutdown';
// At shutdown the newest object goes first, and a function can be newer than its reflector.
$kept = new ReflectionFunction('abs');
$kept->__construct(curry('max', fopen('scribbler://', 'w')));
Scribbler::$scribbles['until shutdown'] = [$kept, ...array_map(fn($reflect) => $reflect(curry('max')), $reflections)];

$lastCount = fn() => curry(fn($stream, int $id) => $id, fopen('scribbler://', 'w'));
$case = 'made anew';
$method = new ReflectionMethod($lastCount(), '__invoke');
$method->__construct('DateTime', 'format');
same($method->getParameters()[0]->name, 'format');
$method->__construct($lastCount(), '__invoke');
$method->__construct(curry('abs'), '__invoke');
same($method->getParameters()[0]->name, 'num');

$case = 'made anew in vain';
$method = new ReflectionMethod($lastCount(), '__invoke');
throws(fn() => $method->__construct('DateTime', 'nope'), ReflectionException::class, '*does not exist');
same(shown($method->getParameters()[0]), 'int $id');
done();
?>
--EXPECT--
ok
