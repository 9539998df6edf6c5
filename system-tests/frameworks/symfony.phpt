--TEST--
Symfony treats a wrapped closure as it treats the plain one
--FILE--
<?php

use Symfony\Component\Console\Attribute\{Argument, Option};
use Symfony\Component\Console\Command\Command;
use Symfony\Component\Console\Output\OutputInterface;
use Symfony\Component\Console\Tester\CommandTester;
use Symfony\Component\EventDispatcher\EventDispatcher;
use Symfony\Component\HttpFoundation\{Request, Response};
use Symfony\Component\HttpKernel\Attribute\{Cache, MapQueryParameter};
use Symfony\Component\HttpKernel\Controller\{ArgumentResolver, ControllerResolver};
use Symfony\Component\HttpKernel\Controller\ArgumentResolver\QueryParameterValueResolver;
use Symfony\Component\HttpKernel\EventListener\CacheAttributeListener;
use Symfony\Component\HttpKernel\HttpKernel;
use Symfony\Component\OptionsResolver\{Options, OptionsResolver};
use Symfony\Component\VarDumper\Cloner\VarCloner;
use Symfony\Component\VarDumper\Dumper\CliDumper;

require __DIR__ . '/load.inc';

foreach (['Console', 'EventDispatcher', 'HttpKernel', 'OptionsResolver', 'VarDumper'] as $component) {
    require_once "Symfony/Component/$component/autoload.php";
}
foreach (['Grapheme', 'Normalizer'] as $polyfill) {
    require_once "Symfony/Polyfill/Intl/$polyfill/autoload.php";
}

function respond($controller, $uri)
{
    $events = new EventDispatcher();
    $events->addSubscriber(new CacheAttributeListener());
    $resolvers = [new QueryParameterValueResolver(), ...ArgumentResolver::getDefaultArgumentValueResolvers()];
    $request = Request::create($uri);
    $request->attributes->add(['_controller' => $controller, 'id' => 7]);
    return (new HttpKernel($events, new ControllerResolver(), null, new ArgumentResolver(null, $resolvers)))
        ->handle($request, catch: false);
}

$list = fn(#[MapQueryParameter] int $page = 1, $size = PHP_INT_SIZE * 2) => new Response("$page $size");
agree('a query parameter', ['5 16', '1 16'], fn($wrap) => [
    respond($wrap($list), '/?page=5')->getContent(),
    respond($wrap($list), '/')->getContent(),
]);
agree(
    'an attribute of the controller',
    60,
    fn($wrap) => respond($wrap(#[Cache(maxage: 60)] fn($id) => new Response("$id")), '/')->getMaxAge(),
);
same(
    respond(
        partial_left(fn($db, #[MapQueryParameter('p')] int $page, $id) => new Response("$db $page $id"), 'db'),
        '/?p=5',
    )->getContent(),
    'db 5 7',
);

agree('a command', 'Ann 3', function ($wrap) {
    $code = static function (OutputInterface $output, #[Argument] string $name, #[Option] int $times = 1 + 2): int {
        $output->write("$name $times");
        return 0;
    };
    $tester = new CommandTester((new Command('greet'))->setCode($wrap($code)));
    $tester->execute(['name' => 'Ann']);
    return $tester->getDisplay();
});
agree('a lazy option', ['port' => 80, 'url' => ':80'], fn($wrap) => (new OptionsResolver())
    ->setDefaults(['port' => 80, 'url' => $wrap(fn(Options $options) => ":$options[port]")])
    ->resolve());
agree('a dump', true, fn($wrap) => str_contains(
    (new CliDumper())->dump((new VarCloner())->cloneVar($wrap(fn(int $a, $b = PHP_EOL): string => '')), true),
    '(int $a, $b = PHP_EOL): string',
));
done();
?>
--EXPECT--
ok
