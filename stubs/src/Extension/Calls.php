<?php

declare(strict_types=1);

namespace Curry\PHPStan\Extension;

use Closure;
use Curry\PHPStan\Functions\Branching;
use Curry\PHPStan\Functions\Combinators;
use Curry\PHPStan\Functions\Composition;
use Curry\PHPStan\Functions\Currying;
use Curry\PHPStan\Functions\Endings;
use Curry\PHPStan\Functions\Inputs;
use Curry\PHPStan\Functions\Lookups;
use Curry\PHPStan\Functions\Pipeline;
use Curry\PHPStan\Functions\Selections;
use Curry\PHPStan\Functions\Stages;
use Curry\PHPStan\Model\Arguments;
use Curry\PHPStan\Model\Callee;
use Curry\PHPStan\Model\Check;
use Curry\PHPStan\Model\CurriedType;
use Curry\PHPStan\Model\Items;
use Curry\PHPStan\Model\Mode;
use Curry\PHPStan\Model\Problem;
use Curry\PHPStan\Model\Signature;
use Curry\PHPStan\Model\Targets;
use Curry\PHPStan\Model\Types;
use Curry\Placeholder;
use PhpParser\Node\Arg;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\FuncCall;
use PhpParser\Node\Expr\MethodCall;
use PhpParser\Node\Identifier;
use PhpParser\Node\Name;
use PHPStan\Analyser\Scope;
use PHPStan\Reflection\ReflectionProvider;
use PHPStan\Rules\RuleLevelHelper;
use PHPStan\Type\MixedType;
use PHPStan\Type\NullType;
use PHPStan\Type\ObjectType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;
use PHPStan\Type\UnionType;

/** Works out the calls that make a CurriedFunction, and the calls of one. */
final class Calls
{
    private readonly Targets $targets;

    public function __construct(
        private readonly ReflectionProvider $reflection,
        private readonly RuleLevelHelper $level,
    ) {
        $this->targets = new Targets($reflection);
    }

    /**
     * Null where PHPStan's own answer stands.
     *
     * @param (Closure(Problem): void)|null $listener
     */
    public function evaluate(Expr $call, Scope $scope, ?Closure $listener = null): ?Type
    {
        if (!$call instanceof FuncCall && !$call instanceof MethodCall) {
            return null;
        }
        $check = new Check($scope, $this->level, $listener);
        if ($call instanceof MethodCall) {
            return $this->callMethod($call, $check);
        }
        if ($call->name instanceof Expr) {
            return $this->callFunction($scope->getType($call->name), $call, $check);
        }
        if ($this->isBarePlaceholder($call, $scope)) {
            return new ObjectType(Placeholder::class);
        }
        return $call->isFirstClassCallable() ? null : $this->create($call->name, $call->getArgs(), $check);
    }

    /** The global `__()` exists only where no other function has that name. */
    public function isBarePlaceholder(FuncCall $call, Scope $scope): bool
    {
        return $call->name instanceof Name
            && $call->name->toString() === '__'
            && $call->args === []
            && !$this->reflection->hasFunction($call->name, $scope);
    }

    /** @return list<CurriedType>|null the members of the type, if all of them are ours */
    public static function curriedTypes(Type $type): ?array
    {
        $members = $type instanceof UnionType ? $type->getTypes() : [$type];
        $ours = array_values(array_filter($members, static fn(Type $member): bool => $member instanceof CurriedType));
        return count($ours) === count($members) ? $ours : null;
    }

    private function callFunction(Type $type, FuncCall|MethodCall $call, Check $check): ?Type
    {
        $functions = self::curriedTypes($type);
        if ($functions === null || $call->isFirstClassCallable()) {
            return $functions === null ? null : $type;
        }
        $arguments = Arguments::written($call->getArgs(), $check->scope);
        $results = array_map(
            static fn(CurriedType $function): Type => $function->callee->call($arguments, $check),
            $functions,
        );
        // Unpacked arguments may or may not finish a function that waits.
        return $arguments === null ? new MixedType() : TypeCombinator::union(...$results);
    }

    private function callMethod(MethodCall $call, Check $check): ?Type
    {
        $name = $call->name instanceof Identifier ? $call->name->toLowerString() : '';
        $type = in_array($name, ['__invoke', 'bindto'], true) ? $check->scope->getType($call->var) : null;
        return match (true) {
            $type === null || self::curriedTypes($type) === null => null,
            $name === '__invoke' => $this->callFunction($type, $call, $check),
            default => $call->isFirstClassCallable() ? null : Types::anyOf($type, new NullType()),
        };
    }

    /** @param array<Arg> $args */
    private function create(Name $name, array $args, Check $check): ?Type
    {
        $function = $this->reflection->hasFunction($name, $check->scope)
            ? $this->reflection->getFunction($name, $check->scope)
            : null;
        if ($function?->getName() === 'array_map') {
            return count($args) === 2 ? self::arrayMap($args[0], $args[1], $check) : null;
        }
        // An application may have global functions of the same names, with curry.globals off.
        if ($function === null || realpath(dirname($function->getFileName() ?? '/')) !== dirname(__DIR__, 2)) {
            return null;
        }
        $declared = Signature::of($function->getVariants()[0], false) ?? new Signature([], 0);
        $short = (new Name($function->getName()))->getLast();
        $inputs = new Inputs($short, $declared, $args, $check, $this->targets);
        $made = $inputs->areComplete ? self::make($inputs) : null;
        return $made instanceof Callee ? new CurriedType($made->withIdentity($inputs->identity()), $check) : $made;
    }

    /** PHPStan itself would take the result for all arguments, and not for these. */
    private static function arrayMap(Arg $callback, Arg $array, Check $check): ?Type
    {
        // The type of a closure that is written in place depends on the call around it, so it is not asked for here.
        $isPlain = $callback->value instanceof Expr\Closure || $callback->value instanceof Expr\ArrowFunction;
        $function = $isPlain || $array->unpack ? null : $check->scope->getType($callback->value);
        if (!$function instanceof CurriedType || !($items = $check->scope->getType($array->value))->isArray()->yes()) {
            return null;
        }
        return Stages::mapped($function->callee->takingKey(false), new Items($items), $check->quiet());
    }

    private static function make(Inputs $inputs): Callee|Type|null
    {
        $fromRight = str_contains($inputs->function, '_right');
        return match ($inputs->function) {
            'curry', 'curry_left', 'curry_right' => Currying::curry($inputs, $fromRight),
            'curry_fixed', 'curry_right_fixed' => Currying::fixed($inputs, $fromRight),
            'curry_args', 'curry_right_args' => Currying::fromArray($inputs, $fromRight),
            'partial' => Currying::partial($inputs),
            'partial_left' => Currying::partialFromLeft($inputs, Mode::Partial),
            'partial_exact' => Currying::partialFromLeft($inputs, Mode::Exact),
            'partial_right' => Currying::partialFromRight($inputs),
            'pipe', 'compose' => Pipeline::create($inputs, $inputs->function === 'compose'),
            'combine' => Composition::combine($inputs),
            'converge' => Composition::converge($inputs),
            'uncombine' => Composition::uncombine($inputs),
            'uncurry' => Composition::uncurry($inputs),
            'args_to_array' => Composition::argsToArray($inputs),
            'array_to_args' => Composition::arrayToArgs($inputs),
            'diagonalize' => Composition::diagonalize($inputs),
            'always' => Combinators::always($inputs),
            'flip' => Combinators::flip($inputs),
            'ary' => Combinators::ary($inputs),
            'negate' => Combinators::negate($inputs),
            'tap' => Combinators::tap($inputs),
            'once', 'memoize' => Combinators::remember($inputs),
            'constructor' => Combinators::constructor($inputs),
            'when' => Branching::when($inputs),
            'pipe_while' => Branching::pipeWhile($inputs),
            'all_of', 'any_of' => Branching::junction($inputs),
            'index' => Lookups::index($inputs),
            'method' => Lookups::method($inputs),
            'property' => Lookups::property($inputs),
            'map' => Stages::map($inputs),
            'flat_map' => Stages::flatMap($inputs),
            'chunk' => Stages::chunk(),
            'key_by' => Stages::keyBy($inputs),
            'keys' => Stages::keys(),
            'with_key' => Stages::withKey($inputs),
            'filter' => Selections::filter($inputs),
            'take' => Selections::take(),
            'drop' => Selections::drop(),
            'take_while' => Selections::takeWhile($inputs),
            'drop_while' => Selections::dropWhile($inputs),
            'unique', 'sorted' => Selections::compared($inputs),
            'reduce' => Endings::reduce($inputs),
            'to_list' => Endings::toList(),
            'to_array' => Endings::toArray(),
            'group_by' => Endings::groupBy($inputs),
            'first' => Endings::first($inputs),
            'any', 'all' => Endings::quantifier($inputs),
            default => null,
        };
    }
}
