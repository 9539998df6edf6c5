--TEST--
Twig, PHP-DI and Carbon treat a wrapped closure as they treat the plain one
--FILE--
<?php

use Carbon\CarbonImmutable;

require __DIR__ . '/load.inc';

foreach (['Twig', 'PhpDi/PhpDi', 'Carbon'] as $library) {
    require_once "$library/autoload.php";
}

agree('Twig', '129 x 9 a|b yes', function ($wrap) {
    $twig = new Twig\Environment(new Twig\Loader\ArrayLoader([
        'page' => '{{ "x"|show(id=9) }} {{ glue("a", "b") }} {{ 2 is small ? "yes" }}',
    ]));
    $twig->addFilter(new Twig\TwigFilter(
        'show',
        $wrap(fn($text, $flags = JSON_PRETTY_PRINT | JSON_HEX_TAG, $id = 0) => "$flags $text $id"),
    ));
    $twig->addFunction(new Twig\TwigFunction(
        'glue',
        $wrap(fn(...$parts) => implode('|', $parts)),
        ['is_variadic' => true],
    ));
    $twig->addTest(new Twig\TwigTest('small', $wrap(fn($n, $limit = PHP_INT_SIZE) => $n < $limit)));
    return $twig->render('page');
});

$namespaced = eval('namespace App; const TTL = 60;
    return fn(\ArrayObject $store, $ttl = TTL, $id = 0) => [count($store), $ttl, $id];');
agree('PHP-DI', [[1, 60, 9], 1], function ($wrap) use ($namespaced) {
    $container = new DI\Container([
        ArrayObject::class => $wrap(fn() => new ArrayObject([1])),
        'made' => $wrap(fn(ArrayObject $store) => count($store)),
    ]);
    return [$container->call($wrap($namespaced), ['id' => 9]), $container->get('made')];
});

agree('Carbon', ['2024', '2024-02-29', '02'], function ($wrap) {
    CarbonImmutable::macro('year4', $wrap(static fn() => self::this()->format('Y')));
    CarbonImmutable::macro('leap', $wrap(static fn() => self::create(2024, 2, 29)));
    CarbonImmutable::macro('month2', $wrap(function () {
        return $this->format('m');
    }));
    return [
        CarbonImmutable::leap()->year4(),
        CarbonImmutable::leap()->toDateString(),
        CarbonImmutable::leap()->month2(),
    ];
});

$case = 'a compiled container';
$builder = (new DI\ContainerBuilder())->enableCompilation($directory = sys_get_temp_dir() . '/curry-di-' . getmypid());
$builder->addDefinitions(['text' => pipe(fn() => 'a', 'strtoupper')]);
[$error, $warning] = warned(fn() => caught($builder->build(...)));
same([$error instanceof Error, str_contains($warning, 'Failed to open stream')], [true, true]);
exec('rm -rf ' . escapeshellarg($directory));
done();
?>
--EXPECT--
ok
