<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use Curry\CurriedFunction;
use PhpParser\Node;
use PhpParser\Node\Expr;
use PhpParser\Node\Name;
use PhpParser\NodeVisitorAbstract;

/** Turns a test for a subclass of Closure, by which PHPStan narrows nothing, into one for ours, the only subclass. */
final class SubclassTests extends NodeVisitorAbstract
{
    public function leaveNode(Node $node): ?Node
    {
        $args = $node instanceof Expr\FuncCall && Syntax::functionNameOf($node) === 'is_subclass_of'
            ? Syntax::argumentsOf($node) ?? []
            : [];
        $parent = isset($args[1]) && $args[1]->name === null ? NamedClasses::classIn($args[1]->value) : null;
        if (!TestedValues::isClosure($parent)) {
            return null;
        }
        $args[1] = new Node\Arg(new Expr\ClassConstFetch(new Name\FullyQualified(CurriedFunction::class), 'class'));
        $args[2] ??= new Node\Arg(new Expr\ConstFetch(new Name('true')));
        return new Expr\FuncCall(new Name\FullyQualified('is_a'), $args, $node->getAttributes());
    }
}
