<?php

declare(strict_types=1);

namespace Curry\PHPStan\Rules;

use Closure;
use Curry\PHPStan\Reflection\Arguments;
use Curry\PHPStan\Reflection\Callee;
use PhpParser\Node\Arg;
use PhpParser\Node\Expr;
use PHPStan\DependencyInjection\Container;
use PHPStan\Rules\Rule;

/** Shows a call that we write out to PHPStan's rules for particular built-in functions, which would never see it. */
final class BuiltInRules
{
    public const IDENTIFIER = 'curry.builtIn';
    /** Those that find a call which fails. One that PHPStan lacks, or that the level leaves out, is passed over. */
    private const RULES = [
        'PHPStan\Rules\Functions\ImplodeParameterCastableToStringRule',
        'PHPStan\Rules\Functions\ParameterCastableToNumberRule',
        'PHPStan\Rules\Functions\ParameterCastableToStringRule',
        'PHPStan\Rules\Functions\PrintfParametersRule',
        'PHPStan\Rules\Functions\SortParameterCastableToStringRule',
        'PHPStan\Rules\Regexp\RegularExpressionPatternRule',
    ];

    /** @var array<Rule<Expr>>|null fetched late, because our own rules are among them */
    private ?array $rules = null;

    public function __construct(private readonly Container $container)
    {
    }

    /** @param Closure(list<Arg>): Expr $write */
    public function addedTo(Callee $builtIn, Closure $write): Callee
    {
        return $builtIn->inspectedBy(function (?Arguments $given, Check $check) use ($write): void {
            if ($given !== null && $check->isHeard() && !$check->onlyCertain && !$given->areVague()) {
                $this->check($write($given->toNodes()), $check);
            }
        });
    }

    private function check(Expr $call, Check $check): void
    {
        $this->rules ??= array_filter(
            $this->container->getServicesByTag('phpstan.rules.rule'),
            static fn(Rule $rule): bool => in_array($rule::class, self::RULES, true),
        );
        foreach ($this->rules as $rule) {
            foreach (is_a($call, $rule->getNodeType()) ? $rule->processNode($call, $check->scope) : [] as $error) {
                if (!self::isSurplus($error->getMessage())) {
                    $check->report(self::IDENTIFIER, $error->getMessage());
                }
            }
        }
    }

    /** `sprintf()` ignores a value too many, such as the key that a collection adds. */
    private static function isSurplus(string $message): bool
    {
        return preg_match('~printf contains (\d+) placeholders?, (\d+) value~', $message, $counts) === 1
            && $counts[2] > $counts[1];
    }
}
