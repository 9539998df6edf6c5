<?php

require_once __DIR__ . '/kinds.inc';
require_once __DIR__ . '/php-faults.inc';

/** A stream that warns as it closes, because it reports more bytes written than it was given. */
class Boastful
{
    public $context;

    public function __call($name, $arguments)
    {
        return $name === 'stream_write' ? strlen($arguments[0]) + 1 : $name !== 'stream_eof';
    }
}

/** Random calls, each made on a plain closure and on that closure inside wrappers. All that can be seen must agree. */
class Comparisons
{
    public $counts = ['returned' => 0, 'threw' => 0];
    private $log = [];
    /** It makes a string be under way while a call is nested in it. */
    private $suffix = '';
    private $sites;
    private $targets;
    private $wrappers;

    public function __construct()
    {
        in_array('boastful', stream_get_wrappers(), true) || stream_wrapper_register('boastful', Boastful::class);
        $run = $this->run(...);
        $this->targets = [
            fn($a, $b) => $run(get_defined_vars()),
            fn($b, $a, $c = PHP_INT_SIZE * 2) => $run(get_defined_vars()),
            fn(int|object $a, &$b, $c = []) => $b = $run(get_defined_vars()),
            fn(&$a, #[SensitiveParameter] $b = 0, ...$rest) => $a = $run(get_defined_vars()),
            fn($c = 1, $b = 2, &...$rest) => $run(get_defined_vars()),
            fn(string $a, ?int $b = null): array => $run(get_defined_vars()),
        ];
        $copyable = fn($f) =>
            $f instanceof CurriedFunction || !php_has_fault('closure-remembers-names') ? $f : pipe($f);
        // None of these waits, so too few arguments are an error, as in the direct call.
        $this->wrappers = [
            pipe(...),
            partial(...),
            partial_right(...),
            fn($f) => partial_left($f),
            fn($f) => compose(Curry\identity(...), $f),
            fn($f) => partial(curry_fixed(0, $f)),
            'once' => Curry\once(...),
            fn($f) => Curry\when(fn(...$any) => true, $f),
            fn($f) => Curry\converge(Curry\identity(...), [$f]),
            fn($f) => Curry\memoize($f, key: fn(...$any) => hrtime(true)),
            fn($f) => clone $copyable($f),
            fn($f) => $f(...),
            fn($f) => Closure::fromCallable([$f, '__invoke']),
            fn($f) => Closure::bind($copyable($f), $this),
            fn($f) => (new ReflectionFunction($f))->getClosure(),
        ];
        // Plain closures and wrapped ones take turns at each site, so the JIT compiles it for both.
        $v = $this->value(...);
        $this->sites = [
            fn(Closure $f, &$x, &$y) => $f($x, $y),
            fn(Closure $f, &$x, &$y) => $f(b: $x, a: $y),
            fn(Closure $f, &$x, &$y) =>
                $f($x, c: php_has_fault('rejected-name-frees-a-fiber') ? new Probe() : $v(), b: $y),
            'surplus' => fn(Closure $f, &$x, &$y) => $f($x, $y, $v(), other: $x),
            fn($f, &$x, &$y) => $f instanceof CurriedFunction || !php_has_fault('invoke-remembers-names')
                ? $f->__invoke($x, b: $y)
                : $f($x, b: $y),
            // As a container calls.
            fn($f, &$x, &$y) => $f(...array_reverse(array_combine(
                array_column(array_slice((new ReflectionFunction($f))->getParameters(), 0, 2), 'name'),
                [&$x, &$y],
            ))),
            fn($f, &$x, &$y) => $f(...['b' => &$x, 'a' => &$y]),
            fn($f, &$x, &$y) => $f($x, $y, throw new RuntimeException()),
            fn($f, &$x, &$y) => [$v(), sprintf("%s$this->suffix", count([$v(), $f($x, $y, $v())]))][1],
            fn($f, &$x, &$y) => call_user_func_array($f, [&$x, &$y, $v()]),
            fn($f, &$x, &$y) => (new ReflectionFunction($f))->invokeArgs([&$x, 'b' => &$y]),
            fn($f, &$x, &$y) => ($fiber = new Fiber(fn() => $f($x, $y)))->start() ?? $fiber->getReturn(),
        ];
    }

    public function round($seed)
    {
        $GLOBALS['case'] = "seed $seed";
        [$plain, $wrapped] = [$this->outcome($seed, 0), $this->outcome($seed, $seed % 4 + 1)];
        same(json_encode($wrapped), json_encode($plain));
        $this->counts[isset($plain['threw']) ? 'threw' : 'returned']++;
    }

    /** The function, plain or wrapped, as a handler that PHP calls with no PHP code above it. */
    public function handler($seed, $depth, $output)
    {
        mt_srand($seed);
        // PHP may call a handler twice, and once() would answer the second call from memory.
        unset($this->wrappers['once']);
        return $this->wrapped(function ($a = null, $b = null) use ($output) {
            $local = $this->value();
            $output($this->run([$a, $b]));
        }, $seed, $depth);
    }

    private function wrapped($function, $seed, $depth)
    {
        for (; $depth > 0; $depth--) {
            $function = array_values($this->wrappers)[crc32("$seed $depth") % count($this->wrappers)]($function);
        }
        return $function;
    }

    private function outcome($seed, $depth)
    {
        mt_srand($seed);
        $this->log = [];
        set_error_handler(fn($level, $message) => $this->log[] = preg_replace('/^\S+\(\): /', '', $message));
        $site = $this->sites[array_rand($this->sites)];
        [$target, $x, $y] = [$this->targets[array_rand($this->targets)], $this->value(), $this->value()];
        try {
            $outcome = ['returned' => $site($this->wrapped($target, $seed, $depth), $x, $y)];
        } catch (Error | RuntimeException $error) {
            $outcome = ['threw' => $error::class];
        }
        $outcome['variables'] = array_map($this->shown(...), [$x, $y]);
        $error = $x = $y = null;
        restore_error_handler();
        // A plain value in place of a reference is accepted silently, on purpose.
        $log = array_values(preg_grep('/passed by reference/', $this->log, PREG_GREP_INVERT));
        if ($site === $this->sites['surplus'] && php_has_fault('order-of-surplus-arguments')) {
            sort($log);
        }
        return $outcome + ['log' => $log, 'alive' => Probe::$alive];
    }

    private function run($variables)
    {
        $this->log[] = 'ran';
        return mt_rand(0, 4) ? array_map($this->shown(...), $variables) : throw new RuntimeException();
    }

    private function shown($value)
    {
        return is_array($value)
            ? array_map($this->shown(...), $value)
            : (is_scalar($value) ? $value : get_debug_type($value));
    }

    /** Releasing most of these runs PHP code. */
    private function value()
    {
        return match (mt_rand(0, 5)) {
            0 => new Probe(fn() => $this->log[] = 'destroyed'),
            1 => $this->suspendedFiber(),
            2 => $this->stream(),
            3 => '7',
            default => mt_rand(0, 9),
        };
    }

    private function suspendedFiber()
    {
        $fiber = new Fiber(function () {
            try {
                Fiber::suspend();
            } finally {
                $this->log[] = 'unwound';
            }
        });
        $fiber->start();
        return $fiber;
    }

    private function stream()
    {
        // The filter keeps an incomplete group of bytes until the stream closes.
        $stream = fopen('boastful://', 'w');
        stream_filter_append($stream, 'convert.base64-encode');
        fwrite($stream, 'a');
        return $stream;
    }
}
