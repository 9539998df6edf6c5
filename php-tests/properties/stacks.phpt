--TEST--
Random stacks have the results, errors and signatures of a plain-PHP model
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

require __DIR__ . '/../support/model.inc';

function arguments(Model $model, $withPlaceholders = true)
{
    $value = fn() => $withPlaceholders && !mt_rand(0, 4) ? __() : mt_rand(1, 999);
    $positional = array_map($value, array_fill(0, mt_rand(0, 3), 0));
    $name = mt_rand(0, 5) ? $model->names()[mt_rand(0, 3)] ?? null : ['a', 'x'][mt_rand(0, 1)];
    return [$positional, $name && !mt_rand(0, 2) ? [$name => in_array($name, ['a', 'x']) ? 7 : $value()] : []];
}

function outcome(Closure $action)
{
    try {
        return $action();
    } catch (Missing $error) {
        return 'missing ' . $error->getMessage();
    } catch (Error $error) {
        return preg_match('/^Missing argument (\d+)/', $error->getMessage(), $match)
            ? "missing $match[1]"
            : $error::class;
    }
}

/** One more layer: a way to make it from the function, and a way to make it from the model. */
function layer(Model $model)
{
    [$sort, $arity, $required] = [mt_rand(0, 8), mt_rand(0, 4), $model->required()];
    [$positional, $named] = arguments($model, $sort !== 5);
    $room = $model->isVariadic() || !$model->names() ? PHP_INT_MAX : count($model->names());
    $rightArity = $positional ? max($required, min(count($positional) + 1, $room)) : $required;
    $bind = fn(...$options) => (new BindingModel($model, ...$options))->with($positional, $named);
    $then = fn($result) => is_string($result) ? "<$result>" : 'waiting';
    return match ($sort) {
        0 => [fn($f) => curry($f, ...$positional, ...$named), fn() => $bind($required, true)],
        1 => [fn($f) => curry_right($f, ...$positional, ...$named), fn() => $bind($rightArity, true, true)],
        2 => [fn($f) => curry_fixed($arity, $f, ...$positional, ...$named), fn() => $bind($arity, true)],
        3 => [fn($f) => partial_left($f, ...$positional, ...$named), fn() => $bind($required, false)],
        4 => [fn($f) => partial($f, [$arity => 5]), function () use ($model, $required, $arity) {
            ($partial = new BindingModel($model, $required, false))->put($arity, 5);
            return $partial;
        }],
        5 => [
            fn($f) => partial_right($f, ...$positional, ...$named),
            function () use ($model, $required, $positional, $named) {
                $partial = (new TrailingModel($model, $required, false))->with([], $named);
                $partial->trailing = $positional;
                return $partial;
            },
        ],
        6 => [fn($f) => pipe($f, $then), fn() => new PipeModel($model, $then)],
        7 => [fn($f) => compose($then, $f), fn() => new PipeModel($model, $then)],
        8 => [fn($f) => curry($f), fn() => new BindingModel($model, $required, true)],
    };
}

function agree($function, $model)
{
    if (!$model instanceof Model || !$function instanceof Closure) {
        same(is_object($function) ? 'a function' : $function, is_object($model) ? 'a model' : $model);
        return false;
    }
    $reflection = new ReflectionFunction($function);
    $names = array_map(
        fn($parameter) => $parameter->name[0] === '#' ? null : $parameter->name,
        $reflection->getParameters(),
    );
    same($names, [...$model->names(), ...($model->isVariadic() ? ['rest'] : [])]);
    same($reflection->getNumberOfRequiredParameters(), $model->required());
    return true;
}

$targets = [];
foreach ([[0, 0], [1, 1], [2, 2], [1, 3], [3, 4], [4, 5]] as [$required, $declared]) {
    foreach ([false, true] as $variadic) {
        $targets[] = new PlainModel(array_slice(['a', 'b', 'c', 'd', 'e'], 0, $declared), $required, $variadic);
    }
}
$ends = [];
for ($seed = 0; $seed < scaled(20000); $seed++) {
    $case = "seed $seed";
    mt_srand($seed);
    $model = $targets[array_rand($targets)];
    $function = $model->closure;
    for ($layers = mt_rand(1, 4); $layers > 0 && agree($function, $model); $layers--) {
        [$wrap, $wrapModel] = layer($model);
        [$function, $model] = [outcome(fn() => $wrap($function)), outcome($wrapModel)];
    }
    while (agree($function, $model)) {
        [$positional, $named] = arguments($model);
        [$function, $model] = [
            outcome(fn() => $function(...$positional, ...$named)),
            outcome(fn() => $model->call($positional, $named)),
        ];
    }
    $ends[is_string($model) ? $model[0] : '?'] = true;
}
$case = 'plain results, piped results, missing arguments and bad names all came up';
same(array_diff(['[', '<', 'm', 'E'], array_keys($ends)), []);
done();
?>
--EXPECT--
ok
