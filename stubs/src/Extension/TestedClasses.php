<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use Curry\CurriedFunction;
use PhpParser\Node;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\Instanceof_;
use PhpParser\Node\Name;
use PhpParser\Node\Scalar\String_;
use PhpParser\NodeVisitorAbstract;
use PHPStan\Node\Printer\ExprPrinter;

/** Turns the class in `instanceof CurriedFunction` into an expression, whose type can depend on the tested value. */
final class TestedClasses extends NodeVisitorAbstract
{
    public const IS_TESTED = 'curry.isInTest';
    private const TEST = 'curry.classTest';

    public function __construct(private readonly ExprPrinter $printer)
    {
    }

    /** The test as it was written, if this expression stands for its class. */
    public static function testOf(Node $class): ?Instanceof_
    {
        $test = $class->getAttribute(self::TEST);
        return $test instanceof Instanceof_ ? $test : null;
    }

    /** @phpstan-assert-if-true Name $class */
    public static function isCurried(?Node $class): bool
    {
        return $class instanceof Name && in_array("$class", [CurriedFunction::class, 'CurriedFunction'], true);
    }

    public function leaveNode(Node $node): ?Node
    {
        if ($node instanceof Instanceof_ && self::isCurried($node->class)) {
            Marks::set($node->expr, self::IS_TESTED);
            // PHPStan keeps types by the text of an expression, so each value needs a text of its own.
            $text = "$node->class for {$this->printer->printExpr(clone $node->expr)}";
            $node->class = new String_($text, [self::TEST => clone $node] + $node->class->getAttributes());
        }
        return null;
    }
}
