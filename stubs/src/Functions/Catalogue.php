<?php

declare(strict_types=1);

namespace Curry\PHPStan\Functions;

use Closure;
use Curry\PHPStan\Reflection\Callee;
use Curry\PHPStan\Reflection\Mode;
use PHPStan\Type\Type;

/** The functions whose types take code. Any other gets them from its stub, as type-tests/stub-only shows. */
final class Catalogue
{
    /** @return (Closure(Inputs): (Callee|Type|null))|null it gives null where it knows too little */
    public static function entryFor(string $function): ?Closure
    {
        $fromRight = str_contains($function, '_right');
        return match ($function) {
            'curry', 'curry_left', 'curry_right' => static fn(Inputs $in) => Currying::curry($in, $fromRight),
            'curry_fixed', 'curry_right_fixed' => static fn(Inputs $in) => Currying::fixed($in, $fromRight),
            'curry_args', 'curry_right_args' => static fn(Inputs $in) => Currying::fromArray($in, $fromRight),
            'partial' => Currying::partial(...),
            'partial_left' => static fn(Inputs $in) => Currying::partialFromLeft($in, Mode::Partial),
            'partial_exact' => static fn(Inputs $in) => Currying::partialFromLeft($in, Mode::Exact),
            'partial_right' => Currying::partialFromRight(...),
            'pipe', 'compose' => static fn(Inputs $in) => Pipeline::create($in, $function === 'compose'),
            'combine' => Composition::combine(...),
            'converge' => Composition::converge(...),
            'uncombine' => Composition::uncombine(...),
            'uncurry' => Composition::uncurry(...),
            'args_to_array' => Composition::argsToArray(...),
            'array_to_args' => Composition::arrayToArgs(...),
            'diagonalize' => Composition::diagonalize(...),
            'always' => Combinators::always(...),
            'flip' => Combinators::flip(...),
            'ary' => Combinators::ary(...),
            'negate' => Combinators::negate(...),
            'tap' => Combinators::tap(...),
            'once', 'memoize' => Combinators::remember(...),
            'constructor' => Combinators::constructor(...),
            'when' => Branching::when(...),
            'pipe_while' => Branching::pipeWhile(...),
            'all_of', 'any_of' => Branching::junction(...),
            'index' => Lookups::index(...),
            'method' => Members::method(...),
            'property' => Members::property(...),
            'map' => Stages::map(...),
            'flat_map' => Stages::flatMap(...),
            'chunk', 'chunk_by' => Stages::chunk(...),
            'key_by' => Stages::keyBy(...),
            'keys' => Stages::keys(...),
            'with_key' => Stages::withKey(...),
            'filter' => Selections::filter(...),
            'take' => Selections::take(...),
            'drop' => Selections::drop(...),
            'take_while' => Selections::takeWhile(...),
            'drop_while' => Selections::dropWhile(...),
            'unique', 'sorted' => Selections::compared(...),
            'reduce', 'scan' => Endings::fold(...),
            'to_list' => Endings::toList(...),
            'to_array' => Endings::toArray(...),
            'group_by' => Endings::groupBy(...),
            'summary' => Endings::summary(...),
            'first', 'last' => Endings::found(...),
            'any', 'all', 'counted' => Endings::quantifier(...),
            'each' => Endings::each(...),
            'sum', 'average' => Totals::added(...),
            'minimum', 'maximum', 'minimum_by', 'maximum_by' => Totals::extreme(...),
            default => null,
        };
    }
}
