<?php

require_once __DIR__ . '/kinds.inc';

/** Random operations on a pool of functions whose targets, values and error handler misbehave. */
class Operations
{
    public $counts = ['returned' => 0, 'threw' => 0];
    private $pool = [];
    private $fibers = [];
    private $cell = [];
    private $iterators = [];
    private $reflectors = [];
    /** Bounds what the callbacks of one operation may do in turn. */
    private $fuel = 0;
    private $destructing = 0;
    private $kinds;
    private $cycles;

    public function __construct()
    {
        $this->kinds = array_values(all_kinds());
        $this->cycles = new WeakMap();
        // PHP prints a warning that is raised while the handler runs or is suspended.
        ini_set('error_reporting', E_ERROR);
    }

    /** One seeded round. It starts empty, so nests stay small enough to call, and must leave nothing behind. */
    public function round($seed)
    {
        mt_srand($seed);
        $GLOBALS['case'] = "seed $seed";
        set_error_handler(fn() => $this->misbehave());
        for ($i = 0; $i < 60; $i++) {
            $this->fuel = 6;
            $this->counts[$this->survives($this->operate(...)) ? 'returned' : 'threw']++;
        }
        $this->fuel = 0;
        $this->pool = $this->fibers = $this->cell = $this->iterators = $this->reflectors = [];
        do {
            // PHP overlooks a cycle whose last holder was a temporary during a collection. Touching it shows it again.
            foreach ($this->cycles as $object => $_) {
                $object = null;
            }
        } while (gc_collect_cycles());
        restore_error_handler();
        same(Probe::$alive, 0);
    }

    private function survives(Closure $action)
    {
        try {
            $action();
            return true;
        } catch (Throwable $error) {
            // Its trace holds values whose destructors must not throw out here.
            $this->fuel = 0;
            return false;
        }
    }

    private function pick(array $choices)
    {
        return $choices[array_rand($choices)];
    }

    private function keep($value)
    {
        if ($value instanceof CurriedFunction) {
            $this->cycles[$value] = true;
            $this->pool[mt_rand(0, 7)] = $value;
        }
    }

    private function operate()
    {
        $f = $this->pool ? $this->pick($this->pool) : curry($this->target());
        match (mt_rand(0, 16)) {
            0, 1 => $this->keep($this->pick($this->kinds)($this->target())[0]),
            2, 3 => $this->keep($this->pick(['curry', 'curry_right', 'partial_left', 'partial_right', 'partial_exact'])($this->target(), ...$this->arguments())),
            4 => $this->keep($this->pick(['pipe', 'compose', 'combine', 'Curry\all_of', 'Curry\pipe_while'])($this->target(), $this->target())),
            5, 6, 7 => $this->call($f),
            8 => $this->inFiber($f),
            9 => $this->keep(mt_rand(0, 1) ? Closure::bind($f, $this->pick([$this, null, new Relay()])) : clone $f),
            10 => $this->reflect($f),
            11 => $this->dump($f),
            12 => $this->forget(),
            13 => gc_collect_cycles(),
            14 => $this->iterate(),
            15 => $this->keep(Curry\when($this->target(), $this->target(), $this->target())),
            16 => $this->pick([Curry\forget(...), fn($f) => $f[0], fn($f) => $f->name, fn($f) => [...$f]])($f),
        };
    }

    private function call($f)
    {
        $arguments = $this->arguments();
        $this->keep(match (mt_rand(0, 6)) {
            0 => $f->__invoke(...$arguments),
            1 => call_user_func_array($f, $arguments),
            2 => array_map($f, [$this->value()])[0],
            3 => $f($this->cell[mt_rand(0, 2)], $this->value()),
            4 => $f->call($this, ...$arguments),
            default => $f(...$arguments),
        });
    }

    private function inFiber($f)
    {
        $slot = mt_rand(0, 2);
        if (isset($this->fibers[$slot]) && $this->fibers[$slot]->isSuspended() && mt_rand(0, 2)) {
            mt_rand(0, 1) ? $this->fibers[$slot]->resume() : $this->fibers[$slot]->throw(new RuntimeException());
        } else {
            $this->fibers[$slot] = $fiber = new Fiber(fn() => $this->call($f));
            $fiber->start();
        }
    }

    /** Iterators outlive the operation, so that later ones go on with them, or advance them from inside. */
    private function iterate()
    {
        $slot = mt_rand(0, 2);
        if (!isset($this->iterators[$slot]) || !mt_rand(0, 3)) {
            $items = mt_rand(0, 1) ? new ArrayObject([$this->value(), $this->value()]) : (fn() => yield $this->value() => $this->misbehave())();
            for ($count = mt_rand(1, 3); $count > 0; $count--) {
                $stage = $this->pick(['Curry\map', 'Curry\filter', 'Curry\flat_map'])($this->target());
                $items = (mt_rand(0, 4) ? $stage : Curry\take(1))($items);
            }
            $this->iterators[$slot] = mt_rand(0, 1) ? (fn() => yield from $items)() : $items->getIterator();
        }
        $iterator = $this->iterators[$slot];
        // PHP 8.2 loops for ever if a generator is entered from the iterator that it yields from.
        if ($iterator instanceof Generator) {
            unset($this->iterators[$slot]);
        }
        $this->keep($iterator->current());
        $iterator->next();
        $this->iterators[$slot] = $iterator;
    }

    private function reflect($f)
    {
        $reflection = new ReflectionFunction($f);
        same($reflection->getNumberOfRequiredParameters(), count($f->missing()));
        same(signature(clone $f), signature($f));
        foreach ($reflection->getParameters() as $parameter) {
            $parameter->isDefaultValueAvailable() && $parameter->getDefaultValue();
            $this->reflectors[mt_rand(0, 3)] = $this->pick([$parameter, ...$parameter->getAttributes()]);
        }
        $reflection->getStaticVariables();
        same(signature($f), implode(', ', array_map('shown', (new ReflectionMethod($f, '__invoke'))->getParameters())));
        array_map('strval', $this->reflectors);
    }

    private function dump($f)
    {
        same((clone $f)->describe(), $f->describe());
        $f->bound();
        mt_rand(0, 1) ? print_r(curry('max', $f->describe(), $f->missing()), true) : "$f";
    }

    private function forget()
    {
        unset($this->pool[mt_rand(0, 7)], $this->fibers[mt_rand(0, 7)], $this->cell[mt_rand(0, 7)], $this->iterators[mt_rand(0, 7)]);
    }

    private function target()
    {
        $probe = $this->probe();
        return match (mt_rand(0, 11)) {
            0 => fn($a, $b, $c = 3) => [$probe, $this->misbehave()][1],
            1 => fn(&$a, #[SensitiveParameter] $b = new stdClass(), &...$rest) => $a = $this->misbehave(),
            2 => fn(int|string $a, ?Closure $b = null, ...$rest) => $this->misbehave() ?? $probe,
            3 => fn(...$all) => yield $probe => $this->misbehave(),
            // Not call_user_func: given a name and suspended, it trips an assertion in PHP's own collector.
            4 => $this->pick(['strlen', 'array_map', 'sort', 'max', 'call_user_func_array', 'utf8_encode', 'compact']),
            5 => [new Relay(fn(...$all) => $this->misbehave()), 'magic'],
            6 => eval('return static fn(Countable|array $a, $b = PHP_EOL) => $a;'),
            default => $this->pool ? $this->pick($this->pool) : fn() => $probe,
        };
    }

    private function value()
    {
        return match (mt_rand(0, 8)) {
            0 => __(),
            1 => str_repeat('s', mt_rand(1, 20)),
            2 => [mt_rand(0, 3), &$this->cell[mt_rand(0, 2)]],
            3 => $this->probe(),
            4 => $this->pool ? $this->pick($this->pool) : null,
            5 => $this->cyclic(),
            default => mt_rand(0, 3),
        };
    }

    private function probe()
    {
        // PHP's own JIT loses its place if a destructor throws while a function returns, with or without the extension.
        $mayThrow = !extension_loaded('Zend OPcache') || !opcache_get_status(false)['jit']['on'];
        return new Probe(function () use ($mayThrow) {
            $this->destructing++;
            try {
                $mayThrow ? $this->misbehave() : $this->survives($this->misbehave(...));
            } finally {
                $this->destructing--;
            }
        });
    }

    private function cyclic()
    {
        $this->cycles[$probe = new Probe()] = true;
        return $probe->held = curry('max', $probe);
    }

    private function arguments()
    {
        $arguments = [];
        for ($count = mt_rand(0, 3); $count > 0; $count--) {
            $arguments[] = $this->value();
        }
        return mt_rand(0, 3) ? $arguments : $arguments + [$this->pick(['a', 'b', 'c', 'other']) => $this->value()];
    }

    private function misbehave()
    {
        return match ($this->fuel-- > 0 ? mt_rand(0, 9) : -1) {
            0 => throw new RuntimeException(),
            1 => $this->forget(),
            2 => gc_collect_cycles(),
            3, 4 => $this->operate(),
            // PHP itself loses exceptions if it destroys a Fiber that a destructor suspended while one was pending.
            5 => Fiber::getCurrent() && !$this->destructing ? Fiber::suspend() : null,
            6 => $this->value(),
            default => null,
        };
    }
}
