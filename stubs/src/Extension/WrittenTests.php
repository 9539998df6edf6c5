<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use PhpParser\Node;
use PhpParser\Node\Expr;
use PHPStan\Node\Printer\ExprPrinter;

/**
 * What one function does with its values that may test their class.
 *
 * A value goes by its text here. A scope keeps one type for each text, so all uses of a value need the same answer.
 */
final class WrittenTests
{
    /** A scope seldom outlasts one call with arguments, so a use need not agree with the calls that are far from it. */
    private const MOST_GROUPS = 16;

    /** @var list<Node> left unread until a value turns out to be a closure, as few are */
    private array $unread = [];
    /** @var array<string, array<string, string>> by value */
    private array $classes = [];
    /** @var array<string, array<string, CallGroup>> by argument or object, and by where they start */
    private array $calls = [];
    /** @var array<string, list<array{int, int}>> by value, from where to where in the file it has passed two tests */
    private array $joined = [];
    /** @var array<int, int> by the object id of a condition, where the code ends that needs it to be true */
    private array $ends = [];

    /** @param bool $namesCurried whether the file has `CurriedFunction::class`, which a variable may then hold */
    public function __construct(private readonly ExprPrinter $printer, private readonly bool $namesCurried)
    {
    }

    public function note(Node $node): void
    {
        if ($node instanceof Expr || $node instanceof Node\Stmt\If_ || $node instanceof Node\Stmt\ElseIf_) {
            $this->unread[] = $node;
        }
    }

    /** @return list<string> what it is tested for, of Closure, CurriedFunction and TestSyntax::SUBCLASS */
    public function classesOf(Expr $value): array
    {
        $this->read();
        return array_values($this->classes[$this->textOf($value)] ?? []);
    }

    /** @return list<CallGroup> the calls that may assert something of it, as of `$step` or of `$job->step` */
    public function callsWith(Expr $value): array
    {
        $this->read();
        $callsOf = fn(Expr $each): array => array_values($this->calls[$this->textOf($each)] ?? []);
        $groups = array_merge(...array_map($callsOf, array_filter([$value, Syntax::objectOf($value)])));
        if (count($groups) <= self::MOST_GROUPS) {
            return $groups;
        }
        $place = (Syntax::objectOf($value) ?? $value)->getStartFilePos();
        $distances = array_map(static fn(CallGroup $group): int => $group->distanceTo($place), $groups);
        asort($distances);
        return array_values(array_intersect_key($groups, array_slice($distances, 0, self::MOST_GROUPS, true)));
    }

    /** Whether this use of a value may depend on two tests of it in one condition, as with `&&`. */
    public function joinsTestsOf(Expr $value): bool
    {
        $this->read();
        $place = $value->getStartFilePos();
        $holdsIt = static fn(array $range): bool => $range[0] <= $place && $place <= $range[1];
        return array_filter($this->joined[$this->textOf($value)] ?? [], $holdsIt) !== [];
    }

    private function read(): void
    {
        foreach (array_splice($this->unread, 0) as $node) {
            foreach (TestSyntax::testsIn($node, $this->namesCurried) as $class => $values) {
                foreach ($this->textsOf($values) as $text) {
                    $this->classes[$text][$class] = $class;
                }
            }
            if ($node instanceof Expr\CallLike) {
                $this->readCall($node);
            }
            if ($node instanceof Expr\BinaryOp) {
                $this->readCondition($node);
            }
            if ($branch = TestSyntax::branchOf($node)) {
                $this->ends[spl_object_id($branch[0])] = $branch[1];
            }
        }
    }

    private function readCondition(Expr\BinaryOp $condition): void
    {
        $end = $this->ends[spl_object_id($condition)] ?? PHP_INT_MAX;
        if ($condition instanceof Expr\BinaryOp\BooleanAnd) {
            $this->ends[spl_object_id($condition->left)] = $end;
        }
        foreach ([[true, $end], [false, PHP_INT_MAX]] as [$outcome, $last]) {
            $texts = $this->textsOf(TestSyntax::passedIn($condition, $outcome));
            foreach (array_diff_key($texts, array_unique($texts)) as $text) {
                $this->joined[$text][] = [$condition->getStartFilePos(), $last];
            }
        }
    }

    private function readCall(Expr\CallLike $call): void
    {
        $start = CallGroup::startOf($call);
        $from = $start === null ? '' : $this->textOf($start);
        foreach ($this->textsOf([...Syntax::argumentValuesOf($call), Syntax::objectOf($call)]) as $text) {
            $group = $this->calls[$text][$from] ??= new CallGroup($start);
            $group->calls[] = $call;
        }
    }

    /**
     * @param array<?Expr> $values
     * @return list<string> also of the parts that PHPStan narrows with a value
     */
    private function textsOf(array $values): array
    {
        $texts = [];
        foreach (array_filter($values) as $value) {
            $parts = match (true) {
                $value instanceof Expr\Assign, $value instanceof Expr\AssignOp\Coalesce => [$value->var, $value->expr],
                $value instanceof Expr\BinaryOp\Coalesce => [$value->left],
                default => [],
            };
            $own = FunctionBodies::testsAround($value) === null ? [] : [$this->textOf($value)];
            $texts = [...$texts, ...$own, ...$this->textsOf($parts)];
        }
        return $texts;
    }

    private function textOf(Expr $value): string
    {
        return Syntax::textOf($value, $this->printer);
    }
}
