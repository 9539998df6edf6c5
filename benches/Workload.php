<?php

declare(strict_types=1);

namespace Bench;

use Closure;
use RuntimeException;

/** One row: the same work, done by hand, by the extension, and perhaps by generic PHP. */
final class Workload
{
    private const ROUNDS = 31;
    private const NANOSECONDS_PER_TURN = 4_000_000;

    /**
     * @param string $body One iteration, with the contender as $g and the counter as $i.
     * @param array<string, mixed> $contenders
     * @param array<string, string> $ownBodies For a contender that is written differently.
     */
    public function __construct(
        public readonly string $name,
        private readonly string $body,
        private readonly array $contenders,
        private readonly array $ownBodies = [],
    ) {
    }

    /**
     * Each contender has a loop of its own, in a file, so that opcache compiles it and the JIT sees one callee.
     *
     * @return Closure(int): mixed
     */
    public function loop(string $contender): Closure
    {
        $body = $this->ownBodies[$contender] ?? $this->body;
        $file = tempnam(sys_get_temp_dir(), 'curry-bench');
        file_put_contents($file, "<?php return fn(\$g) => function (\$n) use (\$g) {
            for (\$i = 0; \$i < \$n; \$i++) { \$result = $body; }
            return \$result;
        };");
        $loop = (require $file)($this->contenders[$contender]);
        unlink($file);
        return $loop;
    }

    /**
     * The contenders take turns in each round. The result is the median of the rounds' ratios to the hand-written one.
     *
     * @return array<string, float>
     */
    public function ratios(): array
    {
        $loops = array_map($this->loop(...), array_combine($names = array_keys($this->contenders), $names));
        for ($count = 1; self::time($loops['hand'], $count)[0] < self::NANOSECONDS_PER_TURN;) {
            $count *= 2;
        }
        $ratios = [];
        for ($round = 0; $round < self::ROUNDS; $round++) {
            $turns = array_map(fn(Closure $loop): array => self::time($loop, $count), $loops);
            foreach ($turns as $contender => [$time, $result]) {
                if ($result !== $turns['hand'][1] && !(is_object($result) && $result == $turns['hand'][1])) {
                    throw new RuntimeException("$this->name: $contender gave another result");
                }
                $ratios[$contender][] = $time / $turns['hand'][0];
            }
            $loops = array_reverse($loops);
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
