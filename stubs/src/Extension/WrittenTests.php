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
    /** Whether some value in the function has been given a type by Tested::of(). */
    public bool $hasTestedClosure = false;
    /** @var list<Node> left unread until a value turns out to be a closure, as few are */
    private array $unread = [];
    /** @var array<string, array<string, string>> by value */
    private array $classes = [];
    /** @var array<string, array<string, CallGroup>> by argument or object, and by where they start */
    private array $calls = [];
    /** @var array<string, true> */
    private array $compared = [];
    /** @var array<string, true> */
    private array $joined = [];

    /** @param bool $namesCurried whether the file has `CurriedFunction::class`, which a variable may then hold */
    public function __construct(private readonly ExprPrinter $printer, private readonly bool $namesCurried)
    {
    }

    public function note(Node $node): void
    {
        if ($node instanceof Expr || $node instanceof Node\Stmt\Switch_) {
            $this->unread[] = $node;
        }
    }

    /** @return list<string> which of Closure and CurriedFunction it is tested for */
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
        return array_merge(...array_map($callsOf, array_filter([$value, Syntax::objectOf($value)])));
    }

    /** Whether one condition needs it to pass two tests, as with `&&`. */
    public function joinsTestsOf(Expr $value): bool
    {
        $this->read();
        return isset($this->joined[$this->textOf($value)]);
    }

    public function compares(Expr $className): bool
    {
        $this->read();
        return isset($this->compared[$this->textOf($className)]);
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
            $this->compared += array_fill_keys($this->textsOf(TestSyntax::comparedBy($node)), true);
            foreach ($node instanceof Expr\BinaryOp ? [true, false] : [] as $outcome) {
                $texts = $this->textsOf(TestSyntax::passedIn($node, $outcome));
                $this->joined += array_fill_keys(array_diff_key($texts, array_unique($texts)), true);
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

    /** PHPStan keeps the text in the node, and may not have finished with that node yet. */
    private function textOf(Expr $value): string
    {
        return str_replace('?->', '->', $this->printer->printExpr(clone $value));
    }
}
