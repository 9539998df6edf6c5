<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use PhpParser\Node;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\ClassConstFetch;
use PhpParser\Node\Identifier;
use PhpParser\Node\Name;
use PhpParser\Node\Scalar\String_;
use PhpParser\NodeFinder;
use PhpParser\NodeVisitorAbstract;

/** Marks the value in a test for CurriedFunction that works with a name, as `is_a()` and assertions do. */
final class NamedClasses extends NodeVisitorAbstract
{
    public const IS_TESTED = 'curry.isTestedByName';
    public const ARGUMENT_OF = 'curry.argumentOf';
    public const OBJECT_OF = 'curry.objectOf';
    public const CALLABLE_IN = 'curry.callableIn';
    public const MAY_NAME_CURRIED = 'curry.mayNameCurried';
    private const METHODS = ['describe', 'missing', 'bound'];

    /** What stands before `::class`. */
    public static function classIn(Node $node): Expr|Name|null
    {
        return $node instanceof ClassConstFetch && $node->name instanceof Identifier
            && $node->name->toLowerString() === 'class' ? $node->class : null;
    }

    /**
     * @param callable(?Node): bool $isClass
     * @return array<Expr> the other arguments, if it is a call that is given the name of that class
     */
    public static function valuesBeside(callable $isClass, Node $call): array
    {
        $values = Syntax::argumentValuesOf($call);
        $others = array_filter($values, static fn(Expr $value): bool => !$isClass(self::classIn($value)));
        return $others === $values ? [] : $others;
    }

    /** @return array<Expr> the values whose class it asks for or tests */
    public static function valuesOf(Node $test): array
    {
        $object = self::classIn($test) ?? ($test instanceof Expr\Instanceof_ ? $test->expr : null);
        return $test instanceof Expr\CallLike ? Syntax::valuesIn($test) : ($object instanceof Expr ? [$object] : []);
    }

    public function afterTraverse(array $nodes): ?array
    {
        $all = (new NodeFinder())->findInstanceOf($nodes, Node::class);
        $namesCurried = array_filter(array_map(self::classIn(...), $all), TestedClasses::isCurried(...)) !== [];
        if ($namesCurried) {
            foreach ($all as $node) {
                FreshScopes::beginIn($node);
            }
            // The nodes that this has made need their marks too.
            $all = (new NodeFinder())->findInstanceOf($nodes, Node::class);
        }
        foreach ($all as $node) {
            foreach (Syntax::argumentValuesOf($node) as $value) {
                Marks::set($value, self::ARGUMENT_OF, self::filterOf($node) ?? $node);
            }
            if ($node instanceof Expr\MethodCall || $node instanceof Expr\NullsafeMethodCall) {
                Marks::set($node->var, self::OBJECT_OF, $node);
            }
            if ($node instanceof Expr\BinaryOp\BooleanAnd || $node instanceof Expr\BinaryOp\BooleanOr) {
                self::markPropertiesBefore($node);
            }
            foreach ([...self::testedBy($node), ...$namesCurried ? self::testedForAnyClassBy($node) : []] as $value) {
                Marks::set($value, self::IS_TESTED);
            }
            if (Syntax::functionNameOf($node) === 'is_callable') {
                (Syntax::argumentValuesOf($node)[0] ?? null)?->setAttribute(self::CALLABLE_IN, $node);
            }
            if ($namesCurried && self::givesClass($node)) {
                $node->setAttribute(self::MAY_NAME_CURRIED, true);
            }
        }
        return null;
    }

    /** The `test(...)` that `array_filter()` gives each item to. */
    private static function filterOf(Node $call): ?Node
    {
        $values = Syntax::functionNameOf($call) === 'array_filter' ? Syntax::argumentValuesOf($call) : [];
        $isTest = static fn(Expr $value): bool => $value instanceof Expr\CallLike && $value->isFirstClassCallable();
        return current(array_filter($values, $isTest)) ?: null;
    }

    /** In `$this->step !== null && $this->isCurried()`, the call may test the property whose type is known by then. */
    private static function markPropertiesBefore(Expr\BinaryOp $condition): void
    {
        $call = $condition->right instanceof Expr\BooleanNot ? $condition->right->expr : $condition->right;
        if ($call instanceof Expr\MethodCall && $call->args === []) {
            foreach ((new NodeFinder())->findInstanceOf($condition->left, Expr\PropertyFetch::class) as $property) {
                Marks::set($property, self::ARGUMENT_OF, $call);
            }
        }
    }

    /** @return array<Expr> */
    private static function testedBy(Node $test): array
    {
        [$value, $name] = array_values(self::valuesOf($test)) + [null, null];
        $onlyOursPasses = match (Syntax::functionNameOf($test)) {
            'method_exists', 'is_callable' => $name instanceof String_ && in_array($name->value, self::METHODS, true),
            'is_subclass_of' => $name !== null && TestedValues::isClosure(self::classIn($name)),
            default => false,
        };
        return $onlyOursPasses && $value !== null ? [$value] : self::valuesBeside(TestedClasses::isCurried(...), $test);
    }

    /** @return array<Expr> the values whose class it compares with a name that may be written elsewhere */
    private static function testedForAnyClassBy(Node $node): array
    {
        $compared = match (true) {
            $node instanceof Expr\BinaryOp && in_array($node->getOperatorSigil(), ['===', '!==', '==', '!='], true)
                => [$node->left, $node->right],
            $node instanceof Expr\Match_, $node instanceof Node\Stmt\Switch_ => [$node->cond],
            default => [],
        };
        $isTest = $node instanceof Expr\Instanceof_
            ? !$node->class instanceof Name && !$node->class instanceof String_
            : Syntax::functionNameOf($node) === 'is_a';
        $tests = $isTest ? [$node] : array_filter($compared, self::givesClass(...));
        return array_merge(...array_map(self::valuesOf(...), $tests));
    }

    private static function givesClass(Node $node): bool
    {
        return self::classIn($node) instanceof Expr
            || in_array(Syntax::functionNameOf($node), ['get_class', 'get_debug_type'], true);
    }
}
