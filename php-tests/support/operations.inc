<?php

require_once __DIR__ . '/kinds.inc';
require_once __DIR__ . '/php-faults.inc';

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
    private $destructorsMayThrow;
    private $kinds;
    private $stages;
    private $endings;
    private $cycles;
    private $knots = [];
    private $applications = [];

    public function __construct()
    {
        $this->kinds = array_values(all_kinds());
        [$this->stages, $this->endings] = [StageModel::stages(), StageModel::endings()];
        $this->cycles = new WeakMap();
        $hasJit = extension_loaded('Zend OPcache') && (opcache_get_status(false)['jit']['on'] ?? false);
        $this->destructorsMayThrow = !$hasJit
            || !php_has_fault('jit-destructor-throws-on-return', jit_settings());
        $this->applications = $GLOBALS['applications'] ??= PHP_VERSION_ID < 80600 ? [] : eval('return [
            fn($f, $v) => $f(?), fn($f, $v) => $f(?, $v), fn($f, $v) => $f($v, ...), fn($f, $v) => $f(b: $v, ...),
            fn($f, $v) => $f(?, ?)(?, $v),
        ];');
        // PHP prints a warning that is raised while the handler runs or is suspended.
        ini_set('error_reporting', E_ERROR);
    }

    /** One seeded round. It starts empty, so nests stay small enough to call, and must leave nothing behind. */
    public function round($seed)
    {
        $this->play($seed);
        $this->pool = $this->fibers = $this->cell = $this->iterators = $this->reflectors = $this->knots = [];
        do {
            // Touching a cycle shows it to the collector again.
            foreach (php_has_fault('collector-overlooks-a-cycle') ? $this->cycles : [] as $object => $_) {
                $object = null;
            }
        } while (gc_collect_cycles());
        restore_error_handler();
        same(Probe::$alive, 0);
    }

    /** A round whose results stay in a cycle, for the end of the request to free in its own order. */
    public function leaveUntilShutdown($seed)
    {
        $this->play($seed);
        $this->knots['all'] = $GLOBALS['survivors'][] = $this;
        restore_error_handler();
    }

    private function play($seed)
    {
        mt_srand($seed);
        $GLOBALS['case'] = "seed $seed";
        set_error_handler(fn() => $this->misbehave());
        for ($i = 0; $i < 60; $i++) {
            $this->fuel = 6;
            $this->counts[$this->survives($this->operate(...)) ? 'returned' : 'threw']++;
        }
        $this->fuel = 0;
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
        match (mt_rand(0, $this->applications ? 19 : 18)) {
            0, 1 => $this->keep($this->pick($this->kinds)($this->target())[0]),
            2, 3 => $this->keep($this->pick(['curry', 'curry_right', 'partial_left', 'partial_right', 'partial_exact'])(
                $this->target(),
                ...$this->arguments(),
            )),
            4 => $this->keep($this->pick(['pipe', 'compose', 'combine', 'Curry\all_of', 'Curry\pipe_while'])(
                $this->target(),
                $this->target(),
            )),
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
            17 => $this->entangle($f),
            18 => $this->runPipeline(),
            19 => $this->apply($f),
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
            $this->fibers[$slot] = $fiber = new Fiber(fn() => mt_rand(0, 3) ? $this->call($f) : $this->runPipeline());
            $fiber->start();
        }
    }

    private function source()
    {
        return mt_rand(0, 1)
            ? new ArrayObject([$this->value(), $this->value(), $this->value()])
            : (fn() => [yield $this->value() => $this->misbehave(), yield $this->value()])();
    }

    private function callback()
    {
        $callback = mt_rand(0, 1) ? $this->target() : fn($value) => $this->misbehave() ?? $value;
        return mt_rand(0, 3) ? $callback : Curry\with_key($callback);
    }

    /** One of these stages or endings, with random arguments. */
    private function operation(array $names)
    {
        $name = $this->pick($names);
        return "Curry\\$name"(...StageModel::arguments($name, fn($role) => match ($role) {
            'count', 'size' => mt_rand(1, 2),
            'value' => $this->value(),
            'compare' => $this->callback(),
            'then' => $this->inner(),
            'functions' => [$this->inner(), 'key' => $this->inner()],
            default => StageModel::VALUES[$role] ?? $this->callback(),
        }));
    }

    /** Something for group_by or summary to run. */
    private function inner()
    {
        return match (mt_rand(0, 3)) {
            0 => $this->callback(),
            1 => $this->operation($this->stages),
            2 => $this->operation($this->endings),
            3 => pipe($this->operation($this->stages), $this->operation($this->endings), $this->callback()),
        };
    }

    private function staged(iterable $items)
    {
        for ($count = mt_rand(1, 3); $count > 0; $count--) {
            $items = $this->operation($this->stages)($items);
        }
        return $items;
    }

    private function runPipeline()
    {
        $ending = $this->operation($this->endings);
        $items = mt_rand(0, 1) ? $this->source() : $this->arguments();
        $this->keep($ending(mt_rand(0, 3) ? $this->staged($items) : $items));
    }

    /** Iterators outlive the operation, so that later ones go on with them, or advance them from inside. */
    private function iterate()
    {
        $slot = mt_rand(0, 2);
        if (!isset($this->iterators[$slot]) || !mt_rand(0, 3)) {
            $items = $this->staged($this->source());
            $this->iterators[$slot] = mt_rand(0, 1) ? (fn() => yield from $items)() : $items->getIterator();
        }
        // A destructor may have emptied the slot: see php-faults/jit-leaks-an-array-that-a-handler-changes.inc.
        $iterator = $this->iterators[$slot] ?? throw new RuntimeException();
        if ($iterator instanceof Generator && php_has_fault('generator-entered-from-its-iterator')) {
            unset($this->iterators[$slot]);
        }
        $this->keep($iterator->current());
        $isExposed = $iterator instanceof Generator && php_has_fault('collector-meets-a-value-that-yield-from-frees');
        $heldMeanwhile = $isExposed ? [$iterator->current(), $iterator->key()] : null;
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

    /** A function in a cycle with what points into it, all made in a random order. */
    private function entangle($f)
    {
        $this->cycles[$knot = new stdClass()] = true;
        $knot->early = [
            new ReflectionFunction('abs'),
            new ReflectionMethod('DateTime', 'format'),
            new ReflectionParameter('abs', 0),
        ];
        $knot->function = $f = Curry\when(fn() => $knot, $f);
        foreach ([[$f], [$f, '__invoke'], [$f, 0]] as $index => $arguments) {
            mt_rand(0, 1) && caught(fn() => $knot->early[$index]->__construct(...$arguments));
        }
        $knot->parameters = $knot->early[mt_rand(0, 1)]->getParameters();
        $knot->iterator = Curry\map($f)(new ArrayObject([$knot, $this->value()]))->getIterator();
        $knot->pending = (fn() => $f->__invoke($knot, yield))();
        $this->knots[mt_rand(0, 3)] = $knot;
        $knot->pending->current();
        mt_rand(0, 1) && $knot->iterator->rewind();
    }

    /** PHP 8.6's `?`, and what can be done with the closure that it makes. */
    private function apply($f)
    {
        $applied = $this->pick($this->applications)($f, $this->value());
        $this->cycles[$applied] = true;
        $this->keep(match (mt_rand(0, 4)) {
            0 => pipe($applied),
            1 => pipe($applied->bindTo($this->pick([$this, null, new Relay()])) ?? $f),
            2 => pipe($applied)->bindTo($this),
            3 => array_values((new ReflectionFunction($applied))->getClosureUsedVariables())[0],
            4 => $applied(...$this->arguments()),
        });
    }

    private function dump($f)
    {
        same((clone $f)->describe(), $f->describe());
        $f->bound();
        mt_rand(0, 1) ? print_r(curry('max', $f->describe(), $f->missing()), true) : "$f";
    }

    private function forget()
    {
        unset($this->pool[mt_rand(0, 7)], $this->fibers[mt_rand(0, 7)]);
        unset($this->cell[mt_rand(0, 7)], $this->iterators[mt_rand(0, 7)]);
        unset($this->knots[mt_rand(0, 3)], $this->reflectors[mt_rand(0, 7)]);
    }

    private function target()
    {
        $probe = $this->probe();
        return match (mt_rand(0, 11)) {
            0 => fn($a, $b, $c = 3) => [$probe, $this->misbehave()][1],
            1 => fn(&$a, #[SensitiveParameter] $b = new stdClass(), &...$rest) => $a = $this->misbehave(),
            2 => fn(int|string $a, ?Closure $b = null, ...$rest) => $this->misbehave() ?? $probe,
            3 => fn(...$all) => yield $probe => $this->misbehave(),
            4 => $this->pick([
                'strlen', 'array_map', 'sort', 'max', 'call_user_func_array', 'utf8_encode', 'compact',
                php_has_fault('collector-meets-a-named-callback') ? 'abs' : 'call_user_func',
            ]),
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
        return new Probe(function () {
            $this->destructing++;
            try {
                $this->destructorsMayThrow ? $this->misbehave() : $this->survives($this->misbehave(...));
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

    private function maySuspend()
    {
        return Fiber::getCurrent()
            && !($this->destructing && php_has_fault('destructor-suspends-with-an-exception-pending'));
    }

    private function misbehave()
    {
        return match ($this->fuel-- > 0 ? mt_rand(0, 9) : -1) {
            0 => throw new RuntimeException(),
            1 => $this->forget(),
            2 => gc_collect_cycles(),
            3, 4 => $this->operate(),
            5 => $this->maySuspend() ? Fiber::suspend() : null,
            6 => $this->value(),
            default => null,
        };
    }
}
