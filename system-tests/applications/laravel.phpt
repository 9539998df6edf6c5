--TEST--
Laravel keeps its helpers, and takes curried functions in collections, pipelines, macros and its container
--FILE--
<?php

use Illuminate\Container\Container;
use Illuminate\Pipeline\Pipeline;
use Illuminate\Support\Collection;
use Illuminate\Translation\{ArrayLoader, Translator};

require __DIR__ . '/load.inc';

foreach (['Collections', 'Support', 'Foundation'] as $part) {
    require SHARE . "/php/Illuminate/$part/helpers.php";
}
$container = Container::getInstance();
$container->instance(
    'translator',
    new Translator((new ArrayLoader())->addMessages('fr', 'shop', ['tea' => 'thé']), 'fr'),
);
same(
    [__('shop.tea'), __(), tap(1, fn() => 2), (new ReflectionFunction('__'))->isUserDefined()],
    ['thé', null, 1, true],
);

// map() passes the key too.
$prices = collect(['a' => 1.26, 'b' => 2.54]);
same($prices->map(curry_right(fn($price, $digits) => round($price, $digits), 1))->all(), ['a' => 1.3, 'b' => 2.5]);
same($prices->map(Curry\ary(curry_right('round', 1), 1))->all(), ['a' => 1.3, 'b' => 2.5]);
same(
    $prices->map(curry(fn($glue, $price, $key) => $key . $glue . $price, '='))->all(),
    ['a' => 'a=1.26', 'b' => 'b=2.54'],
);
same(collect([new ArrayObject([1])])->map(Curry\method('count'))->all(), [1]);

$append = curry(fn($suffix, $text, Closure $next) => $next($text . $suffix));
same((new Pipeline($container))->send('a')->through([$append('b'), $append('c')])->then(pipe('strrev')), 'cba');

Collection::macro('scaled', curry(function ($offset, $factor) {
    return array_map(fn($item) => $item * $factor + $offset, $this->items);
}, 1));
Collection::macro('shout', pipe('strtoupper'));
Collection::macro('name', curry(static fn($suffix) => class_basename(static::class) . $suffix));
same(
    warned(fn() => [collect([1, 2])->scaled(10), collect()->shout('a'), Collection::shout('b'), Collection::name('!')]),
    [[[11, 21], 'A', 'B', 'Collection!']],
);

class Mailer
{
    public function copy($label, self $other)
    {
        return $label . $other::class;
    }
}

$send = curry(
    fn($from, Mailer $mailer, $to, $subject = 'none', $body = '') => [$from, $mailer::class, $to, $subject, $body],
    'me',
);
same($container->call($send, ['body' => 'hi', 'to' => 'you']), ['me', 'Mailer', 'you', 'none', 'hi']);
same($container->call(pipe(curry([new Mailer(), 'copy'], 'to '), 'strtoupper')), 'TO MAILER');
throws(
    fn() => $container->call(curry([new Mailer(), 'copy'])),
    Illuminate\Contracts\Container\BindingResolutionException::class,
    '*$label*',
);
done();
?>
--EXPECT--
ok
