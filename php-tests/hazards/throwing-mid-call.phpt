--TEST--
Destructors and error handlers may throw in the middle of a call
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';

$bomb = fn() => new Probe(fn() => throw new LogicException('destructor'));
foreach (calling_kinds() as $kind => $make) {
    $case = "$kind: the result's destructor throws";
    // The result dies on the way, with the function, or in the caller.
    throws(function () use ($make, $bomb) {
        [$function, $arguments] = $make(fn(...$any) => $bomb());
        $function(...$arguments);
    }, LogicException::class, 'destructor');

    $case = "$kind: an error handler throws";
    set_error_handler(fn($level, $message) => throw new ErrorException($message));
    [$function, $arguments] = $make(fn(...$any) => trigger_error('handler'));
    throws(fn() => $function(...$arguments), ErrorException::class, 'handler');
    restore_error_handler();
}

$case = 'a result dies after a built-in stage';
throws(fn() => pipe($bomb, 'is_object', fn() => print 'a later stage ran')(), LogicException::class, 'destructor');

$case = 'a result dies after a stage that ignores it';
throws(fn() => pipe($bomb, Curry\always(1), fn() => print 'a later stage ran')(), LogicException::class, 'destructor');

$case = 'an argument dies between levels';
throws(fn() => uncurry(fn() => fn() => print 'a later level ran')($bomb(), 1), LogicException::class, 'destructor');

$case = 'two bound values die with their function';
throws(fn() => curry('max', $bomb(), $bomb()), LogicException::class, 'destructor');

$case = 'a value dies as its binding is refused';
throws(fn() => curry('abs', $bomb(), __()), LogicException::class, 'destructor');

$case = 'a default throws while names are bound';
throws(
    fn() => curry(fn($a = ABSENT, $b = 0, ...$rest) => 0, b: new Probe(), x: new Probe())(),
    Error::class,
    '*ABSENT*',
);

$case = 'a deprecation of the target throws';
set_error_handler(fn($level, $message) => throw new ErrorException($message));
throws(fn() => curry('utf8_encode')(str_repeat('a', 2)), ErrorException::class, '*deprecated*');

$case = 'nothing is left alive';
same(Probe::$alive, 0);
done();
?>
--EXPECT--
ok
