<?php

// One request: it uses every kind of function, with names and values of its own, and ends as it is told to.

require __DIR__ . '/../../php-tests/support/kinds.inc';

['n' => $n, 'ending' => $ending] = $_GET;
$startMemory = memory_get_usage();
register_shutdown_function(curry('printf', '|%d|%s|%d', getmypid(), __()), $n, $startMemory);

// The same addresses hold another signature and another result in each request.
$own = curry(eval("return fn(\$a$n, &\$b$n) => \"\$a$n\$b$n\";"));
$remember = Curry\memoize(Curry\once(fn($key) => $n));
echo implode(',', $own->missing()), ' ', $own(...["b$n" => 'b'])('a'), ' ', $remember('key'), ' ';

$nest = function (...$any) use ($ending, &$nest) {
    $endless = pipe(function () use (&$endless) {
        return $endless();
    });
    return match ($ending) {
        'return' => print 'returned',
        'exit' => exit('exited'),
        'exception' => throw new LogicException(),
        'missing' => curry('strpos')(),
        'fatal' => eval('function curry() {}'),
        'fatal in a fiber' => (new Fiber(curry(fn() => eval('function pipe() {}'))))->start(),
        'fatal while freeing' => (bool) array_reduce(
            range(1, 10000),
            fn($inner) => curry('max', [$inner]),
            new Probe(fn() => eval('function compose() {}')),
        ),
        'suspended' => ($GLOBALS['fiber'] = new Fiber(pipe('Fiber::suspend')))->start() ?? print 'suspended',
        'memory' => pipe(...array_fill(0, 100, 'base64_encode'))('a'),
        'recursion' => $endless(),
        'timeout' => array_reduce(range(1, 60), fn($f) => pipe($f, $f), 'abs')(1),
    };
};
foreach (calling_kinds() as $make) {
    [$function, $arguments] = $make($nest);
    $nest = fn(...$any) => $function(...$arguments);
}
$nest();
