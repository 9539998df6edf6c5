<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use Curry\PHPStan\Model\DeclaredClosure;
use Curry\PHPStan\Model\Types;
use PhpParser\Node;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\ClassConstFetch;
use PhpParser\Node\Identifier;
use PhpParser\Node\Name;
use PhpParser\Node\Scalar\String_;
use PhpParser\NodeFinder;
use PhpParser\NodeVisitorAbstract;
use PHPStan\Analyser\Scope;

/** Marks the value in a test for CurriedFunction that works with a name, as `is_a()` and assertions do. */
final class NamedClasses extends NodeVisitorAbstract
{
    public const IS_TESTED = 'curry.isTestedByName';
    private const OWN_METHODS = ['describe', 'missing', 'bound'];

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

    /**
     * Whether a Closure that it tests may be ours. The mark alone does not tell PHPStan so if another use of the value
     * has just been asked for its type.
     */
    public static function mayFindCurried(Node $test, Scope $scope): bool
    {
        $object = self::classIn($test) ?? ($test instanceof Expr\Instanceof_ ? $test->expr : null);
        $mayBeOurs = static fn(Expr $value): bool => $value->hasAttribute(self::IS_TESTED)
            && array_filter(Types::membersOf($scope->getType($value)), DeclaredClosure::mayBe(...)) !== [];
        return array_filter($object instanceof Expr ? [$object] : Syntax::argumentValuesOf($test), $mayBeOurs) !== [];
    }

    public function afterTraverse(array $nodes): ?array
    {
        $all = (new NodeFinder())->findInstanceOf($nodes, Expr::class);
        $namesCurried = array_filter(array_map(self::classIn(...), $all), TestedClasses::isCurried(...)) !== [];
        foreach ($all as $node) {
            foreach ([...self::testedBy($node), ...$namesCurried ? self::askedForClassBy($node) : []] as $value) {
                $value->setAttribute(self::IS_TESTED, true);
            }
        }
        return null;
    }

    /** @return array<Expr> */
    private static function testedBy(Expr $test): array
    {
        [$value, $method] = Syntax::argumentValuesOf($test) + [null, null];
        $isForOwnMethod = Syntax::functionNameOf($test) === 'method_exists'
            && $method instanceof String_ && in_array($method->value, self::OWN_METHODS, true);
        return $isForOwnMethod && $value !== null ? [$value] : self::valuesBeside(TestedClasses::isCurried(...), $test);
    }

    /** @return array<Expr> the value whose class is compared with a name that may be written elsewhere */
    private static function askedForClassBy(Expr $node): array
    {
        $object = self::classIn($node);
        return match (true) {
            $node instanceof Expr\Instanceof_
                => $node->class instanceof Name || $node->class instanceof String_ ? [] : [$node->expr],
            in_array(Syntax::functionNameOf($node), ['get_class', 'is_a'], true) => Syntax::argumentValuesOf($node),
            default => $object instanceof Expr ? [$object] : [],
        };
    }
}
