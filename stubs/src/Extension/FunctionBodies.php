<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use Curry\CurriedFunction;
use PhpParser\Node;
use PhpParser\Node\Expr;
use PhpParser\NodeFinder;
use PhpParser\NodeVisitorAbstract;
use PHPStan\Node\Printer\ExprPrinter;

/** Links each value to the class tests of the function or method that it is in, or else to those of its file. */
final class FunctionBodies extends NodeVisitorAbstract
{
    private const TESTS = 'curry.tests';
    /** The expressions that may give a closure which is declared or made elsewhere. */
    private const VALUES = [
        Expr\Variable::class, Expr\ArrayDimFetch::class, Expr\New_::class,
        Expr\PropertyFetch::class, Expr\NullsafePropertyFetch::class, Expr\StaticPropertyFetch::class,
        Expr\FuncCall::class, Expr\MethodCall::class, Expr\NullsafeMethodCall::class, Expr\StaticCall::class,
        Expr\Assign::class, Expr\AssignOp\Coalesce::class, Expr\BinaryOp\Coalesce::class,
        Expr\Ternary::class, Expr\Match_::class, Expr\Clone_::class, Expr\ClassConstFetch::class,
    ];

    /** @var list<WrittenTests> */
    private array $open = [];
    private bool $namesCurried = false;

    public function __construct(private readonly ExprPrinter $printer)
    {
    }

    public static function testsAround(Expr $value): ?WrittenTests
    {
        // For `$a?->b`, or an assertion on `$this->b`, PHPStan makes an expression of its own around the object.
        $object = Syntax::objectOf($value);
        return $value->getAttribute(self::TESTS) ?? ($object === null ? null : self::testsAround($object));
    }

    public function beforeTraverse(array $nodes): ?array
    {
        $isOurName = static fn(Node $node): bool
            => TestSyntax::classNamedBy(Syntax::classIn($node)) === CurriedFunction::class;
        $this->namesCurried = (new NodeFinder())->findFirst($nodes, $isOurName) !== null;
        $this->open = [new WrittenTests($this->printer, $this->namesCurried)];
        return null;
    }

    public function enterNode(Node $node): ?Node
    {
        if (self::isFunction($node)) {
            $this->open[] = new WrittenTests($this->printer, $this->namesCurried);
        }
        $tests = $this->open[count($this->open) - 1];
        $tests->note($node);
        if (in_array($node::class, self::VALUES, true)) {
            $node->setAttribute(self::TESTS, $tests);
        }
        if ($node instanceof Expr\Instanceof_ && !$node->expr instanceof Node\FunctionLike) {
            $node->expr->setAttribute(self::TESTS, $tests);
        }
        return null;
    }

    public function leaveNode(Node $node): ?Node
    {
        if (self::isFunction($node)) {
            array_pop($this->open);
        }
        return null;
    }

    /** A closure belongs to the function around it, whose variables it uses. */
    private static function isFunction(Node $node): bool
    {
        return $node instanceof Node\Stmt && $node instanceof Node\FunctionLike;
    }
}
