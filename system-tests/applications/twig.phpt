--TEST--
Curried functions serve as Twig filters, functions and tests
--FILE--
<?php

require __DIR__ . '/load.inc';

$twig = new Twig\Environment(new Twig\Loader\ArrayLoader([
    'page' => '{{ "a b"|slug }} {{ "x"|pad(pad_type=0) }} {{ twice("ab") }} '
        . '{{ "tea" is teaish ? "yes" }} {{ "x"|where }}',
]));
$twig->addFilter(new Twig\TwigFilter('slug', pipe(curry('str_replace', ' ', '-'), 'strtoupper')));
$twig->addFilter(new Twig\TwigFilter('pad', curry('str_pad', length: 3)));
$twig->addFilter(new Twig\TwigFilter(
    'where',
    curry(fn($glue, $environment, $text) => $text . $glue . $environment->getCharset(), '@'),
    ['needs_environment' => true],
));
$twig->addFunction(new Twig\TwigFunction('twice', partial_right('str_repeat', 2)));
$twig->addTest(new Twig\TwigTest('teaish', curry_right('str_contains', 'ea')));
same($twig->render('page'), 'A-B   x abab yes x@UTF-8');
done();
?>
--EXPECT--
ok
