--TEST--
A trace names the stage in Fibers, in generators, at shutdown and in a deep recursion
--INI--
zend.exception_ignore_args=0
--FILE--
<?php

use function Curry\{map, to_list};

require __DIR__ . '/traces.inc';

$function = pipe('abs', 'fail'); // @made
$stage = map('fail'); // @stage

$case = 'a pipe in a Fiber';
$fiber = new Fiber(fn() => $function(1)); // @fiber
$expected = ['fail at made', '{pipe stage 2} at fiber', 'closure at no line', 'start at call'];
same(frames(fn() => $fiber->start()), $expected);

$case = "a pipe as a Fiber's own function";
$fiber = new Fiber($function);
same(frames(fn() => $fiber->start(1)), ['fail at made', '{pipe stage 2} at no line', 'start at call']);

$case = 'a pipe that fails after its Fiber was resumed from elsewhere';
$pausing = pipe('Fiber::suspend', 'fail'); // @made
$fiber = new Fiber(fn() => $pausing(1)); // @fiber
$fiber->start();
$expected = ['fail at made', '{pipe stage 2} at fiber', 'closure at no line', 'resume at call'];
same(frames(fn() => $fiber->resume()), $expected);

$case = 'two Fibers in one stage each get their own key';
$pausingStage = map(fn($n) => fail(Fiber::suspend()));
$fibers = [];
foreach (['a', 'b'] as $key) {
    $fibers[$key] = new Fiber(fn() => to_list()($pausingStage(yielding([$key, 1])))); // @fiber
    $fibers[$key]->start();
}
same(named_frames(fn() => $fibers['a']->resume()), ['{map}("a") at fiber']);
same(named_frames(fn() => $fibers['b']->resume()), ['{map}("b") at fiber']);

$case = 'a Fiber that a stage starts';
$starting = pipe('abs', fn() => (new Fiber($function))->start(1)); // @outer
$expected = ['fail at made', '{pipe stage 2} at no line', 'start at outer', 'closure at outer'];
same(frames(fn() => $starting(1)), [...$expected, '{pipe stage 2} at call']);

$case = 'an exception that is thrown into a suspended pipe is left alone';
$fiber = new Fiber(fn() => $pausing(1));
$fiber->start();
same(frames(fn() => $fiber->throw(new DomainException())), []);

$case = 'a pipe in a generator';
$generate = fn() => yield $function(1); // @generator
same(frames(fn() => [...$generate()]), ['fail at made', '{pipe stage 2} at generator', 'closure at call']);

$case = 'a pipe in a generator that another delegates to';
$delegate = fn() => yield from $generate(); // @delegate
$expected = ['fail at made', '{pipe stage 2} at generator', 'closure at delegate', 'closure at call'];
same(frames(fn() => [...$delegate()]), $expected);

$case = 'a lazy result that a generator delegates to';
$delegate = fn() => yield from $stage(new ArrayIterator(['a' => 1])); // @delegate
same(array_slice(frames(fn() => [...$delegate()]), 0, 2), ['fail at stage', '{map}("a") at delegate']);

$case = 'a pipe in the generator that is the source of a stage';
same(array_slice(frames(fn() => [...map('abs')($generate())]), 0, 2), ['fail at made', '{pipe stage 2} at generator']);

$case = 'a pipe in a destructor';
same(named_frames(fn() => (bool) new Probe(fn() => $function(1))), ['{pipe stage 2} at call']);

$settings = ['zend.exception_ignore_args' => 0, 'log_errors' => 0];
$uncaught = fn($code) => strstr(run_php("<?php \$f = pipe('abs', 'array_sum');\n$code", $settings), '#0');
$ending = "\n#2 {main}\n  thrown in ";

$case = 'an uncaught error prints the stage';
$expected = "#0 script.php(1): array_sum(1)\n#1 script.php(2): Curry\{pipe stage 2}()$ending";
same(substr($uncaught('$f(1);'), 0, strlen($expected)), $expected);

$case = 'a pipe as a shutdown function';
$expected = "#0 script.php(1): array_sum(1)\n#1 [internal function]: Curry\{pipe stage 2}()$ending";
same(substr($uncaught('register_shutdown_function($f, 1);'), 0, strlen($expected)), $expected);

$case = 'a stage as a shutdown function';
$expected = "#0 script.php(2): array_sum(1)\n#1 [internal function]: Curry\{map}('a')$ending";
$output = $uncaught('register_shutdown_function(Curry\map("array_sum"), ["a" => 1]);');
same(substr($output, 0, strlen($expected)), $expected);

$case = 'exit in a stage ends the script with its status';
same(run_php('<?php pipe("abs", Curry\always([1]), Curry\map(fn() => exit(3)))(1);'), ' [status 3]');

$depth = PHP_DEBUG ? 100 : max(100, scaled(2000));
$descend = function ($n) use (&$recursive) {
    return $n ? $recursive($n - 1) : throw new DomainException(); // @again
};
$recursive = pipe('abs', $descend); // @made
$frames = frames(fn() => $recursive($depth));

$case = 'a deep recursion names the stage at its innermost levels';
same(array_slice($frames, 0, 32), array_merge(...array_fill(0, 16, ['closure at made', '{pipe stage 2} at again'])));

$case = 'a deep recursion keeps the own frame of every level';
same(count(preg_grep('/^closure/', $frames)), $depth + 1);

$case = 'a short recursion has one named frame for each level';
same(named_frames(fn() => $recursive(2)), [...array_fill(0, 2, '{pipe stage 2} at again'), '{pipe stage 2} at call']);

$case = 'a deep recursion through a stage has the innermost keys';
$descend = function ($n) use (&$recursive) {
    return $n ? $recursive([$n - 1 => $n - 1]) : throw new DomainException(); // @again
};
$recursive = map($descend);
$expected = array_map(fn($key) => "{map}($key) at again", range(0, 15));
same(array_slice(named_frames(fn() => $recursive([$depth])), 0, 16), $expected);
$recursive = null;

$case = 'a long chain of pipes names its innermost links';
$chain = array_reduce(range(1, scaled(50000)), fn($inner) => pipe($inner, 'abs'), $function); // @link
$expected = ['fail at made', '{pipe stage 2} at link', '{pipe stage 1} at link'];
same(array_slice(frames(fn() => $chain(1)), 0, 3), $expected);
done();
?>
--EXPECT--
ok
