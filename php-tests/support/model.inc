<?php

// The rules for stacked functions in plain PHP: always nested, never flattened, with no fast paths.

enum Gap
{
    case Skipped;
}

class Missing extends Exception
{
}

abstract class Model
{
    /** The names that it still takes, in order; null for a position with no name. */
    abstract public function names();

    abstract public function required();

    abstract public function isVariadic();

    abstract public function call(array $positional, array $named);
}

class PlainModel extends Model
{
    public $closure;

    public function __construct(private $names, private $required, private $variadic)
    {
        $declare = fn($name, $index) => "\$$name" . ($index < $required ? '' : " = 'no $name'");
        $parameters = [...array_map($declare, $names, array_keys($names)), ...($variadic ? ['...$rest'] : [])];
        $this->closure = eval('return function (' . implode(', ', $parameters) . ') {
            return json_encode([get_defined_vars(), func_get_args()]);
        };');
    }

    public function names()
    {
        return $this->names;
    }

    public function required()
    {
        return $this->required;
    }

    public function isVariadic()
    {
        return $this->variadic;
    }

    public function call(array $positional, array $named)
    {
        [$arguments, $hasSkipped] = [[], false];
        foreach ($positional as $position => $value) {
            if ($value === Gap::Skipped) {
                $hasSkipped = true;
            } else {
                $arguments[$hasSkipped ? $this->names[$position] : $position] = $value;
            }
        }
        return ($this->closure)(...$arguments, ...$named);
    }
}

class BindingModel extends Model
{
    protected $bound = [];
    protected $holes = [];
    protected $extra = [];

    public function __construct(protected Model $target, protected $arity, private $waits, private $fromRight = false)
    {
    }

    public function names()
    {
        return array_map(fn($slot) => $this->target->names()[$slot] ?? null, $this->turns());
    }

    public function required()
    {
        return count($this->missing());
    }

    public function isVariadic()
    {
        return $this->target->isVariadic();
    }

    public function call(array $positional, array $named)
    {
        $next = $this->with($positional, $named, $this->waits);
        return $next->missing() && $this->waits && ($positional || $named) ? $next : $next->finish();
    }

    public function with(array $positional, array $named, $makesHoles = true)
    {
        [$next, $turns] = [clone $this, $this->turns()];
        foreach ($positional as $turn => $value) {
            $next->put($turns[$turn] ?? $this->size() + $turn - count($turns), $value, $makesHoles);
        }
        foreach ($named as $name => $value) {
            $slot = array_search($name, $this->target->names(), true);
            if ($slot !== false) {
                $next->put($slot, $value, $makesHoles);
            } elseif (!$this->target->isVariadic() || isset($next->extra[$name])) {
                throw new Error($name);
            } else {
                $next->extra[$name] = $value;
            }
        }
        return $next;
    }

    public function put($slot, $value, $makesHoles = true)
    {
        if (isset($this->bound[$slot])) {
            throw new Error("$slot");
        } elseif ($value === Curry\__() && $makesHoles) {
            $this->holes[$slot] = $slot < $this->size() || $this->target->isVariadic()
                ?: throw new ArgumentCountError();
        } elseif ($value !== Curry\__() && $value !== Gap::Skipped) {
            $this->bound[$slot] = $value;
        }
    }

    protected function size()
    {
        return max($this->arity - 1, count($this->target->names()) - 1, ...array_keys($this->bound + $this->holes)) + 1;
    }

    protected function open()
    {
        return array_values(array_diff($this->size() ? range(0, $this->size() - 1) : [], array_keys($this->bound)));
    }

    protected function missing()
    {
        $all = $this->size() > count($this->target->names());
        return array_values(array_filter(
            $this->open(),
            fn($slot) => $all || $slot < $this->arity || isset($this->holes[$slot]),
        ));
    }

    protected function turns()
    {
        $missing = $this->missing();
        return [...($this->fromRight ? array_reverse($missing) : $missing), ...array_diff($this->open(), $missing)];
    }

    protected function finish()
    {
        if ($this->missing()) {
            throw new Missing($this->missing()[0] + 1);
        }
        $slots = $this->bound ? range(0, max(array_keys($this->bound))) : [];
        return $this->target->call(array_map(fn($slot) => $this->bound[$slot] ?? Gap::Skipped, $slots), $this->extra);
    }
}

class TrailingModel extends BindingModel
{
    public $trailing = [];

    public function names()
    {
        return $this->isVariadic() ? parent::names() : array_slice(parent::names(), 0, -count($this->trailing) ?: null);
    }

    public function required()
    {
        return max(0, parent::required() - count($this->trailing));
    }

    public function call(array $positional, array $named)
    {
        $leading = array_search(Gap::Skipped, [...$positional, Gap::Skipped], true);
        $start = $this->turns()[$leading] ?? $this->size() + $leading - count($this->turns());
        $next = $this->with($positional, $named, false);
        $missing = array_filter($next->missing(), fn($slot) => $slot >= $start);
        $shortfall = max(0, count($missing) - count($this->trailing));
        $unbound = array_values(array_diff(range($start, $start + 50), array_keys($next->bound)));
        $slots = array_slice($unbound, $shortfall);
        foreach ($this->trailing as $index => $value) {
            $next->put($slots[$index], $value);
        }
        return $next->finish();
    }
}

class PipeModel extends Model
{
    public function __construct(private Model $first, private Closure $then)
    {
    }

    public function names()
    {
        return $this->first->names();
    }

    public function required()
    {
        return $this->first->required();
    }

    public function isVariadic()
    {
        return $this->first->isVariadic();
    }

    public function call(array $positional, array $named)
    {
        if ($this->first instanceof PlainModel) {
            foreach ($named as $name => $value) {
                $slot = array_search($name, $this->names(), true);
                if ($slot === false ? !$this->isVariadic() : ($positional[$slot] ?? Gap::Skipped) !== Gap::Skipped) {
                    throw new Error($name);
                }
            }
            foreach (array_slice($this->names(), 0, $this->required()) as $slot => $name) {
                if (($positional[$slot] ?? Gap::Skipped) === Gap::Skipped && !isset($named[$name])) {
                    throw new Missing($slot + 1);
                }
            }
        }
        return ($this->then)($this->first->call($positional, $named));
    }
}
