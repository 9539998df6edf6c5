<?php

declare(strict_types=1);

namespace Curry\PHPStan\Functions;

use Curry\PHPStan\Reflection\Callee;
use Curry\PHPStan\Rules\Check;
use Curry\PHPStan\Type\Types;
use PHPStan\Type\IterableType;
use PHPStan\Type\MixedType;
use PHPStan\Type\Type;

/** The stages that give other values or keys than they get. */
final class Stages
{
    public static function withKey(Inputs $inputs): Callee
    {
        return $inputs->callee('function')->takingKey(true);
    }

    public static function map(Inputs $inputs): Callee
    {
        $function = $inputs->callee('function');
        return Items::stage('map', static fn(Items $items, Check $check): Type => $items->mapped($function, $check));
    }

    public static function flatMap(Inputs $inputs): Callee
    {
        $function = $inputs->optionalCallee('function');
        return Items::stage('flat_map', static function (Items $items, Check $check) use ($function): Type {
            $inner = $function?->call($items->argumentsFor($function), $check) ?? $items->value;
            $rule = $function === null ? 'An item of flat_map() must be' : 'The function of flat_map() must return';
            $check->demand(new IterableType(new MixedType(), new MixedType()), $inner, "$rule an iterable");
            return $items->counted((new Items($inner))->value);
        });
    }

    /** chunk() and chunk_by(). */
    public static function chunk(Inputs $inputs): Callee
    {
        $inputs->checkAtLeast(1, 'size');
        $function = $inputs->optionalCallee('function');
        return Items::stage($inputs->function, static function (Items $items, Check $check) use ($function): Type {
            if ($function !== null) {
                Keys::of($items->decidedBy($function, $check), 'chunk_by', $check);
            }
            return $items->counted(Types::listOf($items->value, true), $items->hasAny());
        });
    }

    public static function keyBy(Inputs $inputs): Callee
    {
        $function = $inputs->callee('function');
        return Items::stage('key_by', static function (Items $items, Check $check) use ($function): Type {
            $key = Keys::of($items->decidedBy($function, $check), 'key_by', $check);
            return $items->like($key, $items->value, hasAny: $items->hasAny());
        });
    }

    public static function keys(): Callee
    {
        return Items::stage('keys', static fn(Items $items): Type => $items->counted($items->key, $items->hasAny()));
    }
}
