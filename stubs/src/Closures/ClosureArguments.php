<?php

declare(strict_types=1);

namespace Curry\PHPStan\Closures;

use Curry\PHPStan\Analyser\Calls;
use Curry\PHPStan\Analyser\Surroundings;
use Curry\PHPStan\Analyser\Syntax;
use Curry\PHPStan\Functions\Catalogue;
use Curry\PHPStan\Type\CurriedType;
use PhpParser\Node;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\ArrowFunction;
use PhpParser\Node\Expr\FuncCall;
use PHPStan\Analyser\Scope;
use PHPStan\Type\ExpressionTypeResolverExtension;
use PHPStan\Type\Type;

/** The closures that are written in a call of ours. The extension works out their results itself. */
final class ClosureArguments implements ExpressionTypeResolverExtension
{
    private const TAKE_ARRAYS = ['converge', 'partial', 'curry_args', 'curry_right_args', 'sorted', 'summary'];

    public function __construct(private readonly Calls $calls)
    {
    }

    /** PHPStan would infer a result without the arguments, again for each closure around, and hold the body to it. */
    public function getType(Expr $expr, Scope $scope): ?Type
    {
        if (!$expr instanceof Expr\Closure && !$expr instanceof ArrowFunction) {
            return null;
        }
        $call = Surroundings::userOf($expr);
        return $call instanceof FuncCall && in_array($expr, $this->of($call, $scope), true)
            ? WrittenClosure::declaredTypeOf($expr, $scope)
            : null;
    }

    /** @return array<Expr> none if the call is not ours */
    public function of(FuncCall $call, Scope $scope): array
    {
        $isClosure = static fn(Node $value): bool => $value instanceof Node\FunctionLike;
        $all = array_filter(Syntax::valuesIn($call), $isClosure);
        if ($all === [] || $isClosure($call->name)) {
            return [];
        }
        $function = $this->calls->ownFunction($call, $scope);
        $name = $function === null ? null : Calls::shortNameOf($function);
        $isOurs = $name !== null
            || ($call->name instanceof Expr && $scope->getType($call->name) instanceof CurriedType);
        return match (true) {
            // A stub takes its templates from the closure's own type.
            !$isOurs, $name !== null && Catalogue::entryFor($name) === null => [],
            in_array($name, self::TAKE_ARRAYS, true) => $all,
            default => array_filter(array_column(Syntax::argumentsOf($call) ?? [], 'value'), $isClosure),
        };
    }

    /** Runs the calls around the one that holds the closures, for as long as their result is a function of ours. */
    public function observe(FuncCall $call, Scope $scope): Observer
    {
        $observer = new Observer($this->calls->evaluate(...));
        $check = $this->calls->check($scope, observer: $observer);
        $type = $check->typeOf($call);
        while ($type instanceof CurriedType && ($user = Surroundings::userOf($call)) !== null) {
            $observer->assume(Surroundings::placeOf($call), $type);
            $result = $this->calls->evaluate($user, $check);
            if ($result === null) {
                break;
            }
            [$call, $type] = [$user, $result];
        }
        // What is left is called elsewhere, with arguments that are unknown here.
        if ($type instanceof CurriedType) {
            $type->callee->call(null, $check);
        }
        return $observer;
    }
}
