--TEST--
A stage that warns before it starts is named for what the error handler throws, and not for an older exception
--SKIPIF--
<?php

PHP_VERSION_ID >= 80500 or print 'skip needs PHP 8.5';
?>
--FILE--
<?php

require __DIR__ . '/traces.inc';

function first($n)
{
    throw $GLOBALS['kept'] = new DomainException();
}

#[Deprecated]
function deprecated($n)
{
    throw $GLOBALS['kept'];
}

#[NoDiscard]
function valuable($n)
{
    throw $GLOBALS['kept'];
}

foreach (['deprecated', 'valuable'] as $stage) {
    $discarding = function ($function) {
        $function(1); // @discard
    };

    $case = "an exception that another function made under the same line is left alone by $stage";
    set_error_handler(fn() => true);
    $traces = [];
    foreach (['first', pipe('abs', $stage)] as $listener) {
        $traces[] = caught(fn() => $discarding($listener))->getTraceAsString();
    }
    same($traces[1], $traces[0]);
    restore_error_handler();

    $case = "$stage is named for what a handler keeps, though the handler has removed itself";
    set_error_handler(function ($level, $text) {
        restore_error_handler();
        throw $GLOBALS['kept'] = new ErrorException($text);
    });
    same(named_frames(fn() => $discarding(pipe('abs', $stage))), ['{pipe stage 2} at discard']);

    $case = "what a handler made for an earlier $stage under the same line is left alone by another stage";
    set_error_handler(fn($level, $text) => throw $GLOBALS['kept'] = new ErrorException($text));
    $traces = [];
    foreach ([curry($stage), pipe('abs', fn() => throw $GLOBALS['kept'])] as $listener) {
        $traces[] = caught(fn() => $discarding($listener))->getTraceAsString();
    }
    same($traces[1], $traces[0]);
    restore_error_handler();
}
done();
?>
--EXPECT--
ok
