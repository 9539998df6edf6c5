--TEST--
What f(?) makes of a CurriedFunction can be rebound, applied again and looked into, as for a plain closure
--SKIPIF--
<?php

PHP_VERSION_ID >= 80600 or print 'skip needs PHP 8.6';
?>
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

class Named
{
    public function __construct(public $name)
    {
    }

    public function reader()
    {
        return fn($a, $b) => $this->name . $a . $b;
    }
}

[$ann, $bob] = [new Named('ann'), new Named('bob')];
$inner = fn($applied, $question = 'getClosureUsedVariables') => (new ReflectionFunction($applied))->$question()['fn'];
$uses = eval(<<<'PHP'
    return [
        'a second ?' => fn($f) => $f(?, ?)(?, 1)->bindTo($bob)(2),
        'a third ?, twice' => fn($f) => Closure::bind($f(?, ?)(?, ?)(?, 1)->bindTo($ann), $bob)(2),
        'in a pipe' => fn($f) => pipe($f(?, 1), 'strrev')->bindTo($bob)(2),
        'in a pipe, with its scope' => fn($f) => pipe($f(?, ?)(?, 1), 'strrev')->call($bob, 2),
        'pipes and ? in turn' => fn($f) => pipe(pipe($f(?, ?))(?, 1))(?)->bindTo($bob)(2),
        'call()' => fn($f) => $f(?, 1)->call($bob, 2),
        'a clone' => fn($f) => (clone $f(?, 1))->bindTo($bob)(2),
        'no object' => fn($f) => warned(fn() => $f(?, 1)->bindTo(null)?->__invoke(2)),
        'the used variable' => fn($f) => $inner($f(?, 1)) === $f,
        'the static variable' => fn($f) => $inner($f(?, 1), 'getStaticVariables') === $f,
        'a clone of the variable' => fn($f) => (clone $inner($f(?, 1)))->__invoke(1, 2),
        'the variable of a rebound one' => fn($f) => $inner($f(?, 1)->bindTo($bob))(1, 2),
        'the variable, through a pipe' => fn($f) => $inner(pipe($f(?, 1))) === $f,
    ];
    PHP);
foreach ($uses as $name => $use) {
    $case = "a curry gives what the plain closure gives: $name";
    same($use(curry($ann->reader())), $use($ann->reader()));
}

$case = 'a last stage that returns static can be rebound to a parent class';
class Owner
{
    public function late()
    {
        return fn($value): static => $this;
    }
}
class Heir extends Owner
{
}
$owner = new Owner();
$applied = eval('return pipe("abs", (new Heir())->late())(?);');
same($applied->bindTo($owner)(1), $owner);

$case = 'a dump describes the function inside';
$dump = print_r(eval('return curry("str_repeat", "ab")(?);'), true);
same(str_contains($dump, 'curried str_repeat("ab", ...)'), true);

$case = 'a call site can run again while a stream closes at the end of the request';
same(run_checked_php(<<<'PHP'
    <?php
    function fix($f) { return $f(?, 2); }
    class Log {
        public $context;
        public static $late;
        function stream_open() { return true; }
        function stream_close() { echo fix(self::$late)('ab'); }
    }
    stream_wrapper_register('log', Log::class);
    foreach ([fn(int $a, int $by): int => 0, fn(int $b, int $by): int => 0, fn(int $c, int $by): int => 0] as $early) {
        fix(curry($early))(3);
    }
    Log::$late = curry(fn(string $text, int $times): string => str_repeat($text, $times));
    $log = fopen('log://', 'w');
    PHP), 'abab');

$case = 'an assertion under the JIT quotes its f(?) as written';
$script = '<?php $f = "abs"; try { assert(!$f(?)); } catch (Error $error) { echo $error->getMessage(); }';
same(run_php($script, jit_settings() + ['zend.assertions' => 1]), 'assert(!$f(?))');
done();
?>
--EXPECT--
ok
