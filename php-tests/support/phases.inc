<?php

require_once __DIR__ . '/php-faults.inc';

/** A target of each sort. Each counts its runs, and throws now and then. */
class Worker
{
    public static $runs = [];
    public static $period = 0;

    public static function work($name, $a)
    {
        $count = self::$runs[$name] = (self::$runs[$name] ?? 0) + 1;
        return self::$period && $count % self::$period === 0 ? throw new RuntimeException() : strlen("$name$a");
    }

    public function __invoke($a, $b, &$cell = 0, ...$rest)
    {
        return $cell += self::work('invokable', $a);
    }

    public function method($a, $b, ...$rest)
    {
        return self::work('method', $b);
    }
}

function worker($b, $a, $cell = 0, ...$rest)
{
    return Worker::work('function', $a);
}

/** Changing phases of callables and of argument types, through the same hot call sites. */
class Phases
{
    private const CALLS = [
        'positional' => '$sum += $f($a, $i)',
        'unused result' => '$f($a, $i)',
        'nested' => '$sum += $f($f($a, $i), $i)',
        'a loop in an argument' => '$sum += $f(LOOP($i, $values), $i)',
        'loops in a nested call' => '$sum += $f($f($a, LOOP(3, $values)), LOOP($i, $values))',
        'names' => '$sum += $f(b: $i, a: $a)',
        'spread' => '$sum += $f(...[$a, $i])',
        'spread of names' => '$sum += $f(...["b" => $i, "a" => $a])',
        'reference' => '$sum += $f($a, $i, $cell)',
        'named reference' => '$sum += $f($a, cell: $cell, b: $i)',
        'spread reference' => '$sum += $f(...[$a, $i, &$cell])',
        'many arguments' => '$sum += $f($a, $i, $cell, 4, 5, 6, 7, 8)',
        'first-class callable' => '$sum += $f(...)($a, $i)',
        'question mark' => '$sum += $f(?, $i)($a)',
        'call_user_func' => '$sum += call_user_func($f, $a, $i)',
        'call_user_func_array' => '$sum += call_user_func_array($f, [$a, $i, &$cell])',
        'array_map' => '$sum += array_map($f, [$a], [$i])[0]',
        '->__invoke()' => '$sum += $f->__invoke($a, $i)',
        'call_user_func of __invoke' => '$sum += call_user_func([$f, "__invoke"], $a, $i)',
    ];
    private const SITES = 8;
    private const PHASES = 9;

    private $loops = 0;

    /** @param array $calls For each name in CALLS that is to be made, whether its targets throw. */
    public function __construct(private array $calls, private bool $wraps)
    {
    }

    /** Wrapped callables under the JIT's default settings must count what plain ones count without it. */
    public static function check($seed, $jit)
    {
        $calls = array_fill_keys(array_keys(self::CALLS), true);
        $calls['array_map'] = !php_has_fault('jit-loses-variables', jit_settings($jit));
        if (php_has_fault('jit-skips-after-invoke', jit_settings($jit))) {
            unset($calls['->__invoke()']);
        }
        if (php_has_fault('jit-skips-after-invoke-as-callable', jit_settings($jit))) {
            unset($calls['call_user_func of __invoke']);
        }
        if (PHP_VERSION_ID < 80600) {
            unset($calls['question mark']);
        }
        $report = fn($wraps, $settings) => explode("\n", run_php(
            sprintf(
                '<?php require %s; echo (new Phases(...%s))->run(%d);',
                var_export(__FILE__, true),
                var_export([$calls, $wraps], true),
                $seed,
            ),
            $settings + ['max_execution_time' => 20, 'error_reporting' => E_ERROR],
        ));
        [$plain, $wrapped] = [$report(false, []), $report(true, jit_settings($jit))];
        $GLOBALS['case'] = "seed $seed under the $jit JIT";
        same(count($plain), self::SITES * self::PHASES);
        $line = array_key_first(array_diff_assoc($wrapped, $plain) + array_diff_assoc($plain, $wrapped)) ?? 0;
        same($wrapped[$line] ?? null, $plain[$line] ?? null);
    }

    /** What the callers and the targets counted, with a line for each site and phase. */
    public function run($seed)
    {
        mt_srand($seed);
        $report = '';
        for ($count = 0; $count < self::SITES; $count++) {
            [$call, $type] = [array_rand($this->calls), $this->pick(['Closure', 'callable', ''])];
            $site = $this->site(self::CALLS[$call], $type, mt_rand(0, 1));
            for ($phase = 0; $phase < self::PHASES; $phase++) {
                $callables = array_map(fn() => $this->callable($type), range(1, $this->pick([1, 1, 2, 5])));
                [Worker::$runs, Worker::$period] = [[], $this->pick([0, 7, 97]) * $this->calls[$call]];
                $values = $this->pick([[1, 2], [0.5], ['a', 'bc'], [1, 'a', 0.5]]);
                $counters = array_map(
                    fn($f) => $site($f, $values, $this->pick([3, 200])),
                    [...$callables, ...$callables],
                );
                $report .= "$call on '$type', phase $phase: " . json_encode([$counters, Worker::$runs]) . "\n";
            }
        }
        return $report;
    }

    private function pick(array $choices)
    {
        return $choices[array_rand($choices)];
    }

    /** The JIT only sees code that opcache has read from a file. */
    private function site($call, $type, $isInHelper)
    {
        $loop = 'loop_' . ++$this->loops;
        $call = str_replace('LOOP', $loop, $call);
        $attempt = "\$tried++; \$share += 0.5; "
            . "try { $call; } catch (RuntimeException | Error) { \$failed++; \$share *= 0.5; }";
        $counters = '[$tried, $failed, $sum, $share, $cell]';
        $helper = "function ($type \$f, \$a, \$i, \$counters) { $counters = \$counters; $attempt return $counters; }";
        $body = $isInHelper ? "$counters = \$helper(\$f, \$a, \$i, $counters);" : $attempt;
        $file = tempnam(sys_get_temp_dir(), 'curry');
        file_put_contents($file, "<?php function $loop{$this->randomLoop()} \$helper = $helper;
            return function ($type \$f, array \$values, int \$count) use (\$helper) {
                \$tried = \$failed = \$sum = \$cell = 0;
                \$share = 0.0;
                for (\$i = 0; \$i < \$count; \$i++) { \$a = \$values[\$i % count(\$values)]; $body }
                return $counters;
            };");
        $site = require $file;
        unlink($file);
        return $site;
    }

    /** The parameters and body of a function whose loop has numbers that the JIT keeps in registers. */
    private function randomLoop()
    {
        $steps = ['$count += $k;', '$ratio *= 1.5;', 'if ($k % 3) { $count++; }', '$count += strlen("$values[0]");'];
        $body = $this->pick($steps) . $this->pick($steps);
        $loop = $this->pick([
            "for (\$k = 0; \$k < \$size; \$k++) { $body }",
            "\$k = \$size; while (\$k-- > 0) { $body }",
            "\$k = 0; do { $body } while (++\$k < \$size);",
            "for (\$j = 0; \$j < \$size; \$j++) { for (\$k = 0; \$k < \$j; \$k++) { $body } }",
            "foreach (\$values as \$k => \$value) { $body }",
        ]);
        return "(int \$n, array \$values): int {
            \$size = \$n % 5 + count(\$values); \$count = 0; \$ratio = 1.0;
            $loop
            return \$count + (int) min(\$ratio, 1e6);
        }";
    }

    private function callable($type)
    {
        $target = $this->pick([
            fn($a, $b, ...$rest) => Worker::work('closure', $a),
            static fn($b, $a, $cell = 0, ...$rest) => Worker::work('static', $a),
            fn($a, $b, &$cell = 0, ...$rest) => $cell += Worker::work('reference', $a),
            fn(int|float|string $a, int $b, mixed ...$rest): int => Worker::work('typed', $a),
            fn(...$all) => Worker::work('variadic', count($all)),
            worker(...),
            (new Worker())->method(...),
            // Not strcmp(): on some processors, the size of its result depends on where the strings lie in memory.
            strnatcmp(...),
            $type === 'Closure' ? (new Worker())(...) : new Worker(),
        ]);
        $wrap = $this->pick([
            null, null, null, null, null, 'pipe', 'curry', 'partial_left', 'partial_right',
            fn($f) => compose(Curry\identity(...), curry($f)),
            fn($f) => partial_left($f)->__invoke(...),
            fn($f) => [pipe($f), '__invoke'](...),
        ]);
        return $wrap && $this->wraps ? $wrap($target) : $target;
    }
}
