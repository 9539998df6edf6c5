<?php

declare(strict_types=1);

namespace Bench;

use Closure;
use RuntimeException;

/** One row: the same work, done by hand, by the extension, and perhaps by generic PHP and by PHP's own syntax. */
final class Workload
{
    private const ROUNDS = 31;
    private const NANOSECONDS_PER_TURN = 4_000_000;

    /**
     * @param string $body One iteration, with the contender as $g (and as $f and $h) and the counter as $i.
     * @param array<string, mixed> $contenders
     * @param array<string, string> $ownBodies For a contender that is written differently.
     * @param bool $isFirstUse Each contender is a function that makes a new $g, which is used only once.
     */
    public function __construct(
        public readonly string $name,
        private readonly string $body,
        private readonly array $contenders,
        private readonly array $ownBodies = [],
        private readonly bool $isFirstUse = false,
    ) {
    }

    /** The value of an expression. It goes through a file, so that opcache compiles it, and is inside a namespace. */
    public static function evaluate(string $expression): mixed
    {
        $file = tempnam(sys_get_temp_dir(), 'curry-bench');
        file_put_contents($file, "<?php namespace App; use Curry; use Generic; return $expression;");
        $value = require $file;
        unlink($file);
        return $value;
    }

    /**
     * Each contender has a loop of its own, so that the JIT sees one callee.
     *
     * @return Closure(int): mixed
     */
    public function loop(string $contender): Closure
    {
        $body = $this->ownBodies[$contender] ?? $this->body;
        $value = $this->contenders[$contender];
        return self::evaluate("fn(\$g) => function (\$n) use (\$g) {
            \$f = \$h = \$g;
            for (\$i = 0; \$i < \$n; \$i++) { \$result = $body; }
            return \$result;
        }")($this->isFirstUse ? $value() : $value);
    }

    /**
     * The contenders take turns in each round. The result is the median of the rounds' ratios to the hand-written one.
     *
     * @return array<string, float>
     */
    public function ratios(): array
    {
        $names = array_combine(array_keys($this->contenders), array_keys($this->contenders));
        $loops = array_map($this->loop(...), $names);
        $count = $this->isFirstUse ? count($this->contenders['hand']()) : 1;
        while (!$this->isFirstUse && self::time($loops['hand'], $count)[0] < self::NANOSECONDS_PER_TURN) {
            $count *= 2;
        }
        $ratios = [];
        for ($round = 0; $round < self::ROUNDS; $round++) {
            $turn = fn(string $name): array
                => self::time($this->isFirstUse ? $this->loop($name) : $loops[$name], $count);
            $turns = array_map($turn, $names);
            foreach ($turns as $contender => [$time, $result]) {
                if ($result !== $turns['hand'][1] && !(is_object($result) && $result == $turns['hand'][1])) {
                    throw new RuntimeException("$this->name: $contender gave another result");
                }
                $ratios[$contender][] = $time / $turns['hand'][0];
            }
            $names = array_reverse($names);
        }
        return array_map(self::median(...), $ratios);
    }

    /** @return array{int, mixed} */
    private static function time(Closure $loop, int $count): array
    {
        $start = hrtime(true);
        $result = $loop($count);
        return [hrtime(true) - $start, $result];
    }

    /** @param non-empty-list<float> $numbers */
    public static function median(array $numbers): float
    {
        sort($numbers);
        return $numbers[intdiv(count($numbers), 2)];
    }
}
