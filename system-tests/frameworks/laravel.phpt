--TEST--
Laravel treats a wrapped closure as it treats the plain one
--FILE--
<?php

use Illuminate\Config\Repository;
use Illuminate\Container\Attributes\Config;
use Illuminate\Container\Container;
use Illuminate\Events\Dispatcher;
use Illuminate\Foundation\Application;
use Illuminate\Http\Request;
use Illuminate\Routing\{ResponseFactory, Router};
use Illuminate\Support\{Collection, LazyCollection};
use Laravel\SerializableClosure\SerializableClosure;

require __DIR__ . '/load.inc';
require 'Illuminate/autoload.php';

class Saved
{
    public $log = [];
}

class Prices
{
    public function of($wrap, $id)
    {
        return once($wrap(fn() => "price $id"));
    }

    public function partial($id)
    {
        return once(partial_left('sprintf', 'price %d', $id));
    }
}

$app = new Application(sys_get_temp_dir());
$app->instance('config', new Repository([
    'shop' => ['name' => 'Teas'],
    'cache' => ['stores' => ['own' => ['driver' => 'own']]],
]));
$namespaced = eval('namespace App; const TTL = 60; return fn($ttl = TTL) => $ttl;');
const TTL = 'the global one';

agree('a default that is an expression', [129, 9], fn($wrap) => $app->call(
    $wrap(fn($flags = JSON_PRETTY_PRINT | JSON_HEX_TAG, $id = 0) => [$flags, $id]),
    ['id' => 9],
));
agree('a namespaced constant', 60, fn($wrap) => $app->call($wrap($namespaced)));
agree('a new default', [1], fn($wrap) => $app->call($wrap(fn($list = new ArrayObject([1])) => [...$list])));
agree('an attribute', 'Teas', fn($wrap) => $app->call($wrap(fn(#[Config('shop.name')] $name) => $name)));
agree('a return type as the key', ['made'], function ($wrap) {
    $container = new Container();
    $container->bind($wrap(function (): Saved {
        $saved = new Saved();
        $saved->log[] = 'made';
        return $saved;
    }));
    return $container->make(Saved::class)->log;
});
agree('once', ['price 1', 'price 2'], fn($wrap) => [($prices = new Prices())->of($wrap, 1), $prices->of($wrap, 2)]);
same([($prices = new Prices())->partial(1), $prices->partial(2)], ['price 1', 'price 2']);
agree('a stream', 'ab', function ($wrap) {
    $factory = (new ReflectionClass(ResponseFactory::class))->newInstanceWithoutConstructor();
    $response = $factory->stream($wrap(function () {
        yield 'a';
        yield 'b';
    }));
    $sent = '';
    ob_start(function ($chunk) use (&$sent) {
        $sent .= $chunk;
        return '';
    });
    $response->sendContent();
    ob_end_flush();
    return $sent;
});
agree('a cache driver', 'kept', function ($wrap) use ($app) {
    $cache = new Illuminate\Cache\CacheManager($app);
    $cache->extend('own', $wrap(function () {
        return $this->repository(new Illuminate\Cache\ArrayStore());
    }));
    return $cache->store('own')->remember('key', 60, $wrap(fn() => 'kept'));
});
agree('a listener by its type', ['heard'], function ($wrap) {
    $events = new Dispatcher();
    $events->listen($wrap(fn(Saved $event) => $event->log[] = 'heard'));
    $events->dispatch($event = new Saved());
    return $event->log;
});
agree('a route', '7 json GET', function ($wrap) use ($app) {
    $app->instance('request', $request = Request::create('/orders/7'));
    $router = new Router(new Dispatcher(), $app);
    $router->get(
        '/orders/{id}/{format?}',
        $wrap(fn(Request $request, int $id, $format = 'js' . 'on') => "$id $format {$request->method()}"),
    );
    return $router->dispatch($request)->getContent();
});
agree('macros', [3, 'Illuminate\Support\Collection'], function ($wrap) {
    Collection::macro('total', $wrap(function () {
        return array_sum($this->items);
    }));
    Collection::macro('name', $wrap(static fn() => static::class));
    return [collect([1, 2])->total(), Collection::name()];
});
agree('a lazy collection', [1, 2], fn($wrap) => LazyCollection::make($wrap(fn() => yield from [1, 2]))->all());
agree('a test that is bound to its case', ['bound'], function ($wrap) {
    $test = $wrap(function () {
        $this->log[] = 'bound';
    });
    Closure::bind($test, $saved = new Saved(), Saved::class)();
    return $saved->log;
});
agree('a timebox, which sleeps after a failure too', true, function ($wrap) {
    $timebox = new class extends Illuminate\Support\Timebox {
        public $slept = 0;

        protected function usleep(int $microseconds)
        {
            $this->slept += (int) ($microseconds > 1_000_000);
        }
    };
    for ($attempt = 0; $attempt < 100; $attempt++) {
        caught(fn() => $timebox->call($wrap(fn() => $attempt % 10 ?: throw new RuntimeException()), 60_000_000));
    }
    return $timebox->slept === 100;
});

$case = 'the key of a collection';
$slug = pipe('trim', 'strtolower', curry('str_replace', ' ', '-'));
same(
    [collect([' A b '])->map($slug)->all(), collect([' A b '])->map(Curry\ary($slug, 1))->all()],
    [['-a-b-'], ['a-b']],
);
same(collect([' A b '])->pipe(Curry\map($slug))::class, Curry\LazyIterable::class);

$case = 'serialising';
$stored = fn($closure) => unserialize(serialize(new SerializableClosure($closure)))->getClosure();
[$error, $warning] = warned(fn() => caught(fn() => $stored(pipe(fn($text) => "$text!", 'strrev'))));
same([$error instanceof Error, str_contains($warning, 'Failed to open stream')], [true, true]);
same($stored(fn($text) => curry('str_repeat', $text)(2))('a'), 'aa');
done();
?>
--EXPECT--
ok
