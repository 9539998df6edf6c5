--TEST--
Destructors and error handlers may throw in the middle of a call
--FILE--
<?php

require __DIR__ . '/../support/kinds.inc';

$bomb = fn() => new Probe(fn() => throw new LogicException('destructor'));
foreach (calling_kinds() as $case => $make) {
    // The result dies on the way, with the function, or in the caller.
    throws(function () use ($make, $bomb) {
        [$function, $arguments] = $make(fn(...$any) => $bomb());
        $function(...$arguments);
    }, LogicException::class, 'destructor');

    set_error_handler(fn($level, $message) => throw new ErrorException($message));
    [$function, $arguments] = $make(fn(...$any) => trigger_error('handler'));
    throws(fn() => $function(...$arguments), ErrorException::class, 'handler');
    restore_error_handler();
}
unset($case);
throws(fn() => pipe($bomb, 'is_object', fn() => print 'a later stage ran')(), LogicException::class, 'destructor');
throws(fn() => pipe($bomb, Curry\always(1), fn() => print 'a later stage ran')(), LogicException::class, 'destructor');
throws(fn() => uncurry(fn() => fn() => print 'a later level ran')($bomb(), 1), LogicException::class, 'destructor');
throws(fn() => curry('max', $bomb(), $bomb()), LogicException::class, 'destructor');
throws(fn() => curry('abs', $bomb(), __()), LogicException::class, 'destructor');
throws(fn() => curry(fn($a = ABSENT, $b = 0, ...$rest) => 0, b: new Probe(), x: new Probe())(), Error::class, '*ABSENT*');
set_error_handler(fn($level, $message) => throw new ErrorException($message));
throws(fn() => curry('utf8_encode')(str_repeat('a', 2)), ErrorException::class, '*deprecated*');
same(Probe::$alive, 0);
done();
?>
--EXPECT--
ok
