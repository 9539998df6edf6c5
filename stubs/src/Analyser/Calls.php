<?php

declare(strict_types=1);

namespace Curry\PHPStan\Analyser;

use Closure;
use Curry\CurriedFunction;
use Curry\PHPStan\Closures\Observer;
use Curry\PHPStan\Functions\Catalogue;
use Curry\PHPStan\Functions\Inputs;
use Curry\PHPStan\Reflection\Arguments;
use Curry\PHPStan\Reflection\Callee;
use Curry\PHPStan\Reflection\Signature;
use Curry\PHPStan\Reflection\Targets;
use Curry\PHPStan\Rules\BuiltInRules;
use Curry\PHPStan\Rules\Check;
use Curry\PHPStan\Rules\NamedMembers;
use Curry\PHPStan\Rules\Problem;
use Curry\PHPStan\Type\CurriedType;
use Curry\PHPStan\Type\DeclaredClosure;
use Curry\PHPStan\Type\Types;
use Curry\Placeholder;
use PhpParser\Node;
use PhpParser\Node\Arg;
use PhpParser\Node\Expr;
use PhpParser\Node\Expr\FuncCall;
use PhpParser\Node\Expr\MethodCall;
use PhpParser\Node\Identifier;
use PhpParser\Node\Name;
use PHPStan\Analyser\Scope;
use PHPStan\DependencyInjection\Container;
use PHPStan\Node\Expr\TypeExpr;
use PHPStan\Reflection\FunctionReflection;
use PHPStan\Reflection\ParametersAcceptorSelector;
use PHPStan\Reflection\ReflectionProvider;
use PHPStan\Rules\RuleLevelHelper;
use PHPStan\Type\MixedType;
use PHPStan\Type\NullType;
use PHPStan\Type\ObjectType;
use PHPStan\Type\Type;
use PHPStan\Type\TypeCombinator;

/** Works out the calls that make a CurriedFunction, and the calls of one. */
final class Calls
{
    private readonly Targets $targets;

    public function __construct(
        private readonly ReflectionProvider $reflection,
        private readonly RuleLevelHelper $level,
        private readonly HelperCalls $helperCalls,
        private readonly NamedMembers $namedMembers,
        Container $container,
    ) {
        $this->targets = new Targets($reflection, new BuiltInRules($container));
    }

    /** @param (Closure(Problem): void)|null $listener */
    public function check(Scope $scope, ?Closure $listener = null, ?Observer $observer = null): Check
    {
        return new Check($scope, $this->level, $listener, observer: $observer);
    }

    /** Null where PHPStan's own answer stands. */
    public function evaluate(Expr\CallLike $call, Check $check): ?Type
    {
        $args = Syntax::argumentsOf($call);
        $function = $call instanceof FuncCall ? $this->ownFunction($call, $check->scope) : null;
        $ours = match (true) {
            $function !== null => $args === null ? null : $this->create($function, $args, $check),
            $call instanceof MethodCall => $this->callMethod($call, $check),
            !$call instanceof FuncCall, $call->name instanceof Node\FunctionLike => null,
            $call->name instanceof Expr => $this->callFunction($check->typeOf($call->name), $call, $check),
            $this->isBarePlaceholder($call, $check->scope) => new ObjectType(Placeholder::class),
            default => null,
        };
        return $ours ?? ($args === null ? null : $this->helperCalls->evaluate($call, $args, $check));
    }

    /** The function of ours that is called by name, or as in `map(...)($function)`. */
    public function ownFunction(FuncCall $call, Scope $scope): ?FunctionReflection
    {
        $name = ($call->name instanceof FuncCall && $call->name->isFirstClassCallable() ? $call->name : $call)->name;
        $function = $name instanceof Name && $this->reflection->hasFunction($name, $scope)
            ? $this->reflection->getFunction($name, $scope)
            : null;
        return self::isOurs($function) && Compatibility::holds() ? $function : null;
    }

    public static function shortNameOf(FunctionReflection $function): string
    {
        return (new Name($function->getName()))->getLast();
    }

    /** An application may have global functions of the same names, with curry.globals off. */
    public static function isOurs(?object $function): bool
    {
        $file = $function instanceof FunctionReflection ? $function->getFileName() : null;
        return $file !== null && realpath(dirname($file)) === realpath(dirname(__DIR__, 2));
    }

    /** The global `__()` exists only where no other function has that name. */
    public function isBarePlaceholder(FuncCall $call, Scope $scope): bool
    {
        return $call->name instanceof Name
            && $call->name->toString() === '__'
            && $call->args === []
            && !$this->reflection->hasFunction($call->name, $scope);
    }

    public static function mayBeCurried(Type $type): bool
    {
        $isCurried = static fn(Type $member): bool => $member instanceof CurriedType;
        return array_filter(Types::membersOf($type), $isCurried) !== [];
    }

    private function callFunction(Type $type, FuncCall|MethodCall $call, Check $check): ?Type
    {
        $args = Syntax::argumentsOf($call);
        if (!self::mayBeCurried($type) || $args === null) {
            $areAllOurs = Types::isClass($type, CurriedFunction::class) && $type->isObject()->yes();
            return $areAllOurs && self::mayBeCurried($type) && $call->isFirstClassCallable() ? $type : null;
        }
        $arguments = Arguments::written($args, $check);
        $check = $check->doubtingUnknown(array_filter($arguments?->entries() ?? [], Types::isUnknown(...)) !== []);
        $results = [];
        foreach (Types::membersOf($type) as $member) {
            if ($member->isCallable()->yes()) {
                $results[] = $this->targets->of($member, $check->scope)->call($arguments, $check);
            }
        }
        // Unpacked arguments may or may not finish a function that waits.
        $mayWait = $arguments === null && !($type instanceof CurriedType && !$type->callee->waits);
        return $mayWait ? new MixedType() : TypeCombinator::union(...$results);
    }

    private function callMethod(MethodCall $call, Check $check): ?Type
    {
        $name = $call->name instanceof Identifier ? $call->name->toLowerString() : '';
        $type = in_array($name, ['__invoke', 'bindto'], true) ? $check->scope->getType($call->var) : null;
        return match (true) {
            $type === null || !self::mayBeCurried($type) => null,
            $name === '__invoke' => $this->callFunction($type, $call, $check),
            default => Syntax::argumentsOf($call) === null ? null : Types::anyOf($type, new NullType()),
        };
    }

    /** @param list<Arg> $args */
    private function create(FunctionReflection $function, array $args, Check $check): ?Type
    {
        $stub = $function->getVariants()[0];
        $declared = Signature::of($stub, false) ?? new Signature([], 0);
        $inputs = new Inputs(self::shortNameOf($function), $declared, $args, $check, $this->targets);
        $this->namedMembers->note($inputs);
        $made = $inputs->areComplete ? Catalogue::entryFor($inputs->function)?->__invoke($inputs) : null;
        $made ??= self::fromStub($function, $args, $check->scope);
        return $made instanceof Callee ? new CurriedType($made->withIdentity($inputs->identity()), $check) : $made;
    }

    /**
     * The Closure in the stub's result, with the templates that the arguments decide. Null if it makes no function.
     *
     * @param list<Arg> $args
     */
    private static function fromStub(FunctionReflection $function, array $args, Scope $scope): ?Callee
    {
        $variants = $function->getVariants();
        if (!$variants[0]->getReturnType()->isCallable()->yes()) {
            return null;
        }
        $result = ParametersAcceptorSelector::selectFromArgs($scope, $args, $variants)->getReturnType();
        $closure = current(array_filter(Types::membersOf($result), DeclaredClosure::mayBe(...)));
        if ($closure === false) {
            return null;
        }
        // What a stub calls `mixed` would fail at level 9, where a value of which nothing is known passes.
        $closure = Types::lenient($closure);
        $call = static fn(array $args): Expr => new FuncCall(new TypeExpr($closure), $args);
        $name = self::shortNameOf($function) . '()';
        return Targets::ofVariants($name, $closure->getCallableParametersAcceptors($scope), $call);
    }
}
