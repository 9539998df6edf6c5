--TEST--
Naming a stage changes only the trace, only once, and only for an exception from that call
--INI--
zend.exception_ignore_args=0
--FILE--
<?php

use function Curry\{index, map, pipe_while, reduce, to_list, with_key};

require __DIR__ . '/traces.inc';

$runners = [
    'a pipe' => fn($target) => pipe('abs', $target)(1),
    'a compose' => fn($target) => compose('abs', $target)(1),
    'a pipe_while' => fn($target) => pipe_while('is_int', 'abs', $target)(1),
    'a stage over an array' => fn($target) => map($target)([1]),
    'a lazy stage' => fn($target) => [...map($target)(new ArrayIterator([1]))],
    'a stage that ends a pipeline' => fn($target) => reduce($target, 0)(new ArrayIterator([1])),
];
$facts = fn($e) => [$e::class, $e->getMessage(), $e->getCode(), $e->getFile(), $e->getLine(), $e->getPrevious()];
foreach ($runners as $name => $run) {
    $target = function () use (&$thrown, &$before, $facts) {
        $before = $facts($thrown = new DomainException('failed', 7, new LogicException()));
        throw $thrown;
    };
    $error = caught(fn() => $run($target));

    $case = "$name throws the same object";
    same($error === $thrown, true);

    $case = "$name keeps the exception's own facts";
    same($facts($error), $before);

    $case = "$name is named for a new exception that a variable also holds";
    same(preg_match_all('/Curry\\\\\{(?!stage)/', $error->getTraceAsString()), 1);

    $olderOnes = [
        'an exception that was made earlier' => new LogicException(),
        'an exception from another pipe' => caught(fn() => pipe('abs', 'fail')(1)),
        'an exception from another stage' => caught(fn() => map('fail')([1])),
    ];
    foreach ($olderOnes as $kind => $old) {
        $case = "$name leaves alone $kind";
        $trace = $old->getTraceAsString();
        same(caught(fn() => $run(fn() => throw $old))->getTraceAsString(), $trace);
    }

    $case = "$name adds no frame twice when one exception comes out of the same call again";
    [$kept, $traces] = [null, []];
    $target = function () use (&$kept) {
        throw $kept ??= new DomainException();
    };
    for ($i = 0; $i < 3; $i++) {
        $traces[] = caught(fn() => $run($target))->getTraceAsString();
    }
    same(array_unique($traces), [$traces[0]]);

    $case = "$name names itself in each of many failures";
    $counts = [];
    for ($i = 0; $i < 100; $i++) {
        $counts[] = preg_match_all('/Curry\\\\\{(?!stage)/', caught(fn() => $run('fail'))->getTraceAsString());
    }
    same(array_unique($counts), [1]);

    $case = "$name keeps no memory for a failure";
    same(growth(fn() => caught(fn() => $run('fail')), scaled(2000)), 0);

    $case = "$name gives no frame any arguments under zend.exception_ignore_args";
    ini_set('zend.exception_ignore_args', '1');
    $frames = raw_frames(fn() => $run('fail'));
    ini_set('zend.exception_ignore_args', '0');
    same(array_column($frames, 'args'), []);

    $case = "$name is still named under zend.exception_ignore_args";
    same($frames[1]['function'], raw_frames(fn() => $run('fail'))[1]['function']);

    $case = "$name shows no sensitive argument";
    $frames = raw_frames(fn() => $run(pipe(Curry\always('hunter2'), 'check_password')));
    same(array_filter(array_merge(...array_column($frames, 'args')), fn($value) => $value === 'hunter2'), []);
}

function check_password(#[SensitiveParameter] $password)
{
    fail();
}

foreach (sources() as $source => $from) {
    $case = "a key for a sensitive parameter does not show, over $source";
    $stage = map(with_key(fn($user, #[SensitiveParameter] $token) => fail()));
    same(str_contains(print_r(raw_frames(fn() => [...$stage($from(['hunter2' => 'ann']))]), true), 'hunter2'), false);

    $case = "an item for a sensitive parameter does not show, over $source";
    $stage = map('check_password');
    same(str_contains(print_r(raw_frames(fn() => [...$stage($from(['hunter2']))]), true), 'hunter2'), false);

    $case = "each failure in one loop has its own key, over $source";
    $stage = map('fail');
    $keys = array_map(fn($n) => raw_frames(fn() => to_list()($stage($from([$n => 1]))))[1]['args'][0], range(1, 50));
    same($keys, range(1, 50));
}

$case = 'each failure in one loop names a stage that has no frame of its own';
$function = pipe(Curry\identity(...), index(0)); // @made
$seen = array_map(fn() => implode(', ', frames(fn() => $function(new stdClass()))), range(1, 50));
same(array_unique($seen), ['{index} at made, {pipe stage 2} at call']);

$errors = new SplQueue();
$throwNext = fn($n) => throw $errors->dequeue();
$queued = [
    'a closure in a pipe' => [pipe('abs', $throwNext), 1],
    'a curried function in a pipe' => [pipe('abs', curry($throwNext)), 1],
    'a curried callback of a stage' => [map(curry($throwNext)), [1]],
];
foreach ($queued as $name => [$function, $input]) {
    $case = "an exception that the caller made earlier, and that nothing else holds, is left alone by $name";
    $errors[] = new LogicException();
    try {
        $function($input);
    } catch (LogicException $error) {
        same($error->getTraceAsString(), '#0 {main}');
    }
}

$failure = null;
$query = function () use (&$failure) {
    throw $failure ??= new DomainException();
};
$listeners = ['a closure' => fn() => $query(), 'a closure that throws it' => $query, 'a built-in' => 'call_user_func'];
foreach ($listeners as $name => $first) {
    foreach (array_diff_key($listeners, [$name => 0]) as $other => $second) {
        $case = "an exception that $name made under the same line is left alone by a pipe of $other";
        [$failure, $traces] = [null, []];
        foreach ([$first, pipe(Curry\identity(...), $second)] as $listener) {
            $traces[] = caught(fn() => $listener($query))->getTraceAsString();
        }
        same($traces[1], $traces[0]);

        $case = "a pipe of $other is named if it is the first to throw that exception";
        $failure = null;
        same(named_frames(fn() => $listener($query)), ['{pipe stage 2} at call']);
    }
}

$holding = [
    'has a place of its own choice' => function () use (&$failure) {
        throw $failure = new ErrorException('bad row', 0, E_WARNING, 'orders.csv', 700);
    },
    "comes from the destructor of the stage's variable" => function () use (&$failure, $query) {
        [$failure, $local] = [null, new Probe($query)];
    },
];
foreach ($holding as $kind => $target) {
    $case = "a new exception that is kept, and $kind, is named";
    same(named_frames(fn() => pipe('abs', $target)(1)), ['{pipe stage 2} at call']);
}

$case = "a deprecated stage, which warns before it has a frame, is named though the handler keeps what it throws";
set_error_handler(function ($level, $text) use (&$failure) {
    throw $failure = new ErrorException($text);
});
same(named_frames(fn() => pipe('trim', 'utf8_encode')('a')), ['{pipe stage 2} at call']);
restore_error_handler();

$case = 'an exception that a stage catches and throws again gets each frame once';
$inner = pipe('abs', 'fail'); // @inner
$rethrow = function ($n) use ($inner) {
    try {
        return $inner($n); // @try
    } catch (DomainException $error) {
        throw $error;
    }
};
$outer = pipe($rethrow, 'abs'); // @outer
$expected = ['fail at inner', '{pipe stage 2} at try', 'closure at outer', '{pipe stage 1} at call'];
same(frames(fn() => $outer(1)), $expected);

$case = 'an exception that wraps another is named for its own way out';
$wrapping = pipe('abs', 'abs', fn($n) => throw new LogicException('', 0, caught(fn() => $inner($n)))); // @outer
same(frames(fn() => $wrapping(1)), ['closure at outer', '{pipe stage 3} at call']);

$case = 'a new exception is named where an old one, which went through many levels, had its address';
$make = fn() => new DomainException();
$old = $make();
$deep = pipe('abs', function ($n) use (&$deep, &$old) {
    return $n ? $deep($n - 1) : throw $old;
});
caught(fn() => $deep(20));
[$old, $next] = [null, pipe('abs', 'fail')];
try {
    $next(1);
} catch (DomainException $new) {
    same($new->getTrace()[1]['function'] ?? null, 'Curry\{pipe stage 2}');
}

$case = 'an exception that a destructor catches on the way takes no frame from the one that is leaving';
$rows = function () {
    try {
        yield 1;
    } finally {
        caught(fn() => map('fail')([1]));
    }
};
$function = pipe($rows, map('fail'), Curry\to_list()); // @made
same(named_frames(fn() => $function()), ['{map}(0) at made', '{pipe stage 3} at call']);

$case = 'many exceptions can be on their way out at once, each through a destructor of the one before';
$named = [];
$nest = function ($depth) use (&$nest, &$named) {
    $rows = function () use ($depth, $nest) {
        try {
            yield 1;
        } finally {
            $depth && $nest($depth - 1);
        }
    };
    $named[] = count(named_frames(fn() => pipe($rows, map('fail'), to_list())()));
};
$nest(20);
same($named, array_fill(0, 21, 2));
$nest = null;

$case = "naming a stage runs no __get() of the exception's class";
$magic = fn() => new class extends Exception {
    public static $reads = 0;

    public function __construct()
    {
        unset($this->message, $this->line);
    }

    public function __isset($name)
    {
        return ++self::$reads;
    }
};
$error = caught(fn() => map(fn() => throw $magic())(['a' => 1]));
same([$error::$reads, $error->getTrace()[2]['function']], [0, 'Curry\{map}']);

$case = 'an exception that is its own previous one is named';
$circular = function () {
    (new ReflectionProperty(Exception::class, 'previous'))->setValue($error = new Exception(), $error);
    throw $error;
};
same(named_frames(fn() => pipe('abs', $circular)(1)), ['{pipe stage 2} at call']);

$case = 'an exception that a destructor has replaced on its way out is not named again';
$kept = null;
$function = Curry\tap(pipe('is_object', function () use (&$kept) {
    throw $kept ??= new DomainException();
}));
$ignored = ini_set('zend.exception_ignore_args', '1');
for ($round = 0; $round < 3; $round++) {
    caught(fn() => $function(new Probe(fn() => throw new Error())));
}
ini_set('zend.exception_ignore_args', $ignored);
same(substr_count($kept->getTraceAsString(), 'pipe stage'), 1);

$case = 'old exceptions in a deep worker do not keep a new one from the same line from being named';
$under = function ($depth, $action) use (&$under) {
    return $depth ? $under($depth - 1, $action) : $action();
};
$job = function ($isOld) use ($under, $make) {
    $old = $isOld ? $under(0, $make) : null;
    try {
        pipe('abs', fn() => throw $old ?? $make())(1);
    } catch (DomainException $error) {
        return str_contains($error->getTraceAsString(), 'pipe stage');
    }
};
$areOld = [...array_fill(0, 20, true), false];
same($under(300, fn() => array_map($job, $areOld)), [...array_fill(0, 20, false), true]);

$case = 'an exception that has gone through many retries under a framework is still named on its own way out';
$retrying = function () {
    $error = new DomainException();
    for ($try = 0; $try < 20; $try++) {
        caught(fn() => pipe('abs', fn() => throw $error)(1));
    }
    throw $error;
};
same($under(100, fn() => count(named_frames(fn() => pipe('abs', $retrying)(1)))), 1);

$case = 'debug_backtrace() in a stage of a pipe is that of a direct call';
$look = fn() => array_map(fn($frame) => [$frame['function'], $frame['line']], debug_backtrace());
$function = pipe('abs', $look);
same($function(1), $look(1));

$case = 'debug_backtrace() in the callback of a stage has the frame that all stages share';
same(map(fn() => debug_backtrace()[1]['function'])([1]), ['Curry\{stage}']);

$case = 'a pipe that was made in a weak file is strict for a strict caller';
$function = pipe('abs', 'strlen');
$callStrictly = eval('declare(strict_types=1); return fn($function) => $function(10);');
throws(fn() => $callStrictly($function), TypeError::class, 'strlen(): Argument #1 *');

$case = 'a pipe that was made in a strict file coerces for a weak caller';
$function = eval('declare(strict_types=1); return pipe("abs", "strlen");');
same($function(10), 2);
done();
?>
--EXPECT--
ok
