--TEST--
A trace says which stage of a pipe failed, and where the pipe was made
--INI--
zend.exception_ignore_args=0
--FILE--
<?php

use function Curry\{index, method, pipe_while, property};

require __DIR__ . '/traces.inc';

$makers = [
    'pipe' => fn(...$stages) => pipe(...$stages), // @made
    'compose' => fn(...$stages) => compose(...$stages), // @made
    'pipe_while' => fn(...$stages) => pipe_while('is_int', ...$stages), // @made
];
$targets = [
    'a function' => ['fail', 'fail'],
    'a closure' => [fn($n) => throw new DomainException(), 'closure'],
    'a built-in function' => ['array_sum', 'array_sum'],
    'a curried function' => [curry('fail', 'bound'), 'fail'],
    'a partial of a built-in function' => [partial_left('intdiv', 1), 'intdiv'],
    'a memoized function' => [Curry\memoize('fail'), 'fail'],
];
foreach ($makers as $name => $make) {
    foreach ($targets as $kind => [$target, $own]) {
        foreach ([1, 2, 3] as $number) {
            $case = "$kind as stage $number of $name";
            $function = $make(...array_replace(['abs', 'abs', 'abs'], [$number - 1 => $target]));
            same(frames(fn() => $function(0)), ["$own at made", "{{$name} stage $number} at call"]);
        }

        $case = "$kind as the only stage of $name has the trace of a direct call";
        $function = $make($target);
        same(frames(fn() => $function(0)), ["$own at call"]);
    }
}

$case = 'the trace has the places that the same pipe as a closure has';
[$piped, $plain] = [pipe('abs', 'fail'), fn($n) => fail(abs($n))];
$places = fn($function) => array_map(fn($frame) => [$frame['file'], $frame['line']], raw_frames(fn() => $function(1)));
same($places($piped), $places($plain));

$case = "the stage's own frame keeps its arguments";
same(raw_frames(fn() => $piped(-5))[0]['args'], [5]);

$case = 'the named frame has no arguments';
same(raw_frames(fn() => $piped(-5))[1]['args'], []);

$case = "a method's frame keeps its class";
$parse = pipe('trim', DateTimeZone::listIdentifiers(...));
same(raw_frames(fn() => $parse('x'))[0]['class'], DateTimeZone::class);

$case = 'the frames inside a stage stay as they are';
$calling = fn($n) => fail($n); // @inside
$function = pipe('abs', $calling); // @made
same(frames(fn() => $function(1)), ['fail at inside', 'closure at made', '{pipe stage 2} at call']);

$case = 'a pipe that a built-in function calls has no line, as a closure has none';
$function = pipe('abs', 'fail'); // @made
same(frames(fn() => array_map($function, [1])), ['fail at made', '{pipe stage 2} at no line', 'array_map at call']);

$case = 'a clone and a rebound pipe keep the place';
$function = pipe(fn($n) => $n, 'fail'); // @made
same(frames(fn() => (clone $function)(1)), ['fail at made', '{pipe stage 2} at call']);
same(frames(fn() => $function->bindTo(new Relay())(1)), ['fail at made', '{pipe stage 2} at call']);

$case = 'a pipe in a pipe counts as one stage, and has its own numbers';
$inner = pipe('abs', 'abs', 'fail'); // @inner
$outer = pipe('abs', $inner, 'abs'); // @outer
same(frames(fn() => $outer(1)), ['fail at inner', '{pipe stage 3} at outer', '{pipe stage 2} at call']);

$case = 'a pipe as the first stage of a pipe';
$outer = pipe($inner, 'abs'); // @outer
same(frames(fn() => $outer(1)), ['fail at inner', '{pipe stage 3} at outer', '{pipe stage 1} at call']);

$case = 'a pipe as the last to run in a compose';
$outer = compose($inner, 'abs'); // @outer
same(frames(fn() => $outer(1)), ['fail at inner', '{pipe stage 3} at outer', '{compose stage 1} at call']);

$case = 'a pipe in a pipe_while';
$outer = pipe_while('is_int', 'abs', $inner); // @outer
same(frames(fn() => $outer(1)), ['fail at inner', '{pipe stage 3} at outer', '{pipe_while stage 2} at call']);

$case = 'a pipe behind a wrapper in a pipe';
$outer = pipe('abs', Curry\tap($inner)); // @outer
same(frames(fn() => $outer(1)), ['fail at inner', '{pipe stage 3} at outer', '{pipe stage 2} at call']);

$case = 'a pipe of one stage between two others adds no frame';
$outer = pipe('abs', pipe($inner)); // @outer
same(frames(fn() => $outer(1)), ['fail at inner', '{pipe stage 3} at outer', '{pipe stage 2} at call']);

$case = 'a stage after a nested pipe has its written number';
$outer = pipe(pipe('abs', 'abs', 'abs'), 'fail'); // @outer
same(frames(fn() => $outer(1)), ['fail at outer', '{pipe stage 2} at call']);

$case = 'two pipes made and called on one line each get their frame';
$expected = ['fail at call', '{pipe stage 2} at call', '{pipe stage 2} at call'];
same(frames(fn() => pipe('abs', pipe('abs', 'fail'))(1)), $expected);

$countDown = pipe(fn($n) => $n ?: throw new DomainException(), fn($n) => $n - 1); // @inner
$thrice = pipe($countDown, $countDown, $countDown); // @outer
foreach ([1, 2, 3] as $use) {
    $case = "one pipe used three times fails in use $use";
    $expected = ['closure at inner', '{pipe stage 1} at outer', "{pipe stage $use} at call"];
    same(frames(fn() => $thrice($use - 1)), $expected);
}

$frameless = ['index' => [index(0), new stdClass()], 'method' => [method('absent'), new stdClass()]];
foreach ($frameless as $name => [$stage, $input]) {
    $case = "$name() has no frame of its own, and gets one";
    $function = pipe(Curry\identity(...), $stage); // @made
    same(frames(fn() => $function($input)), ["{{$name}} at made", '{pipe stage 2} at call']);
}

$own = ['Curry\take' => 'Curry\take', 'curry' => curry(...), 'Curry\CurriedFunction::call' => $inner->call(...)];
foreach ($own as $name => $stage) {
    $case = "$name() keeps its frame out of a trace, and gets one as a stage";
    $function = pipe('intval', $stage); // @made
    same(frames(fn() => $function('-1')), ["$name at made", '{pipe stage 2} at call']);

    $case = "$name() gets one as a callback";
    $function = Curry\map($stage); // @made
    same(frames(fn() => $function([-1])), ["$name at made", '{map}(0) at call']);
}

$case = "a pipe that a stage runs through call()";
$outer = pipe(Curry\always($inner), method('call', new Relay(), 1)); // @outer
same(frames(fn() => $outer(1)), ['fail at inner', '{pipe stage 3} at outer', '{pipe stage 2} at call']);

$case = 'a stage that lacks an argument gets a frame';
$function = pipe('abs', partial_left('intdiv')); // @made
same(array_map(fn($frame) => strstr($frame, ' at '), frames(fn() => $function(1))), [' at made', ' at call']);

with_throwing_handler(function () {
    $GLOBALS['case'] = "a built-in stage's warning that a handler throws";
    $function = pipe('trim', 'hex2bin'); // @made
    same(frames(fn() => $function('z')), ['closure at no line', 'hex2bin at made', '{pipe stage 2} at call']);

    foreach (['index' => [index('id'), []], 'property' => [property('id'), new stdClass()]] as $name => [$read, $row]) {
        $GLOBALS['case'] = "the warning of $name() that a handler throws";
        $function = pipe(Curry\identity(...), $read); // @made
        same(frames(fn() => $function($row)), ['closure at no line', "{{$name}} at made", '{pipe stage 2} at call']);
    }
});
done();
?>
--EXPECT--
ok
