//! The kinds that store a binding: curried functions, which wait, and partials, which are called once.
//!
//! Plain positional values take the signature's parameters in order, so they go straight to their slots. Everything
//! else goes through [`Binding`].

use super::binding::{Binding, Offer, Placeholders};
use super::{describe, errors, inspect, wrapper};
use crate::engine::{Args, Blueprint, Callee, Function, Kind, Object, Outcome, Signature, Thrown, Value};
use crate::slots::Direction;

pub static CURRY_LEFT: Kind = Kind { waits: true, ..binder("curried", call) };
pub static CURRY_RIGHT: Kind = Kind { waits: true, fills_from_right: true, ..binder("curried", call) };
pub static PARTIAL: Kind = binder("partial", call);
pub static PARTIAL_EXACT: Kind = binder("partial_exact", call_exact);

pub const fn binder(name: &'static str, call: fn(Function, Args) -> Outcome) -> Kind {
    Kind { describe: describe::binding, bound: inspect::bound_values, ..wrapper(name, call) }
}

/// Binds a first step from the left, to wait for the target's required parameters.
#[inline(always)]
pub fn from_left(kind: &'static Kind, callee: Callee, args: Args) -> Outcome<Object> {
    let signature = callee.signature();
    if !are_plain(&args) {
        return with_arity(kind, callee, signature.required(), args);
    }
    let count = args.positional.len();
    Ok(Blueprint::new(kind, signature.after(count)).build_with([callee].into_iter(), count, |values| {
        values.iter_mut().zip(args.positional).for_each(|(value, argument)| value.init(argument.take()));
    }))
}

/// Binds a first step, to wait for `arity` slots.
#[inline(never)]
pub fn with_arity(kind: &'static Kind, callee: Callee, arity: usize, args: Args) -> Outcome<Object> {
    let signature = callee.signature();
    let mut binding =
        Binding::new(signature, arity, if kind.fills_from_right { Direction::Right } else { Direction::Left });
    binding.apply(args, Placeholders::MakeHoles)?;
    Ok(binding.into_function(Blueprint::new(kind, signature), callee, Offer::Everything))
}

/// The target of a `curry($f)` with nothing bound. Currying that again is currying `$f`, so such a chain stays flat.
#[inline(always)]
pub fn skip_bare_curry(callee: Callee) -> Callee {
    let is_bare = |inner: &Function| {
        inner.is(&CURRY_LEFT)
            && inner.values().is_empty()
            && std::ptr::eq(inner.signature(), inner.target().signature())
    };
    callee.as_curried().filter(is_bare).map(|inner| inner.target().clone()).unwrap_or(callee)
}

#[inline(always)]
fn are_plain(args: &Args) -> bool {
    args.named.is_none() && args.positional.iter().all(Value::is_plain)
}

fn call(function: Function, args: Args) -> Outcome {
    if function.number() != 0 || !are_plain(&args) {
        return call_through_kernel(function, args);
    }
    let (signature, bound) = (function.signature(), function.values());
    if args.positional.len() < signature.required() {
        return step(function, args);
    }
    let extent = extent(signature, bound, args.positional.len());
    function.target().call_with(extent, None, |slots| merge(signature, bound, args.positional, slots))
}

#[inline(never)]
fn step(function: Function, args: Args) -> Outcome {
    let (signature, bound, count) = (function.signature(), function.values(), args.positional.len());
    if count == 0 || !function.kind().waits {
        return call_through_kernel(function, args);
    }
    let blueprint = Blueprint { signature: signature.after(count), ..function.blueprint() };
    let callee = [function.target().clone()].into_iter();
    Ok(blueprint
        .build_with(callee, extent(signature, bound, count), |values| merge(signature, bound, args.positional, values))
        .into())
}

/// The number of positions up to the last bound one, once `count` more values are bound.
#[inline(always)]
fn extent(signature: &Signature, bound: &[Value], count: usize) -> usize {
    match signature.params().get(..count) {
        Some(taken) => taken.iter().fold(bound.len(), |extent, param| extent.max(param.slot as usize + 1)),
        None => bound.len().max(signature.slot_count()) + count - signature.params().len(),
    }
}

#[inline(always)]
fn merge(signature: &Signature, bound: &[Value], arguments: &mut [Value], slots: &mut [Value]) {
    slots.iter_mut().zip(bound).for_each(|(slot, value)| slot.init(value.clone()));
    // Surplus arguments end where the slots do.
    let shift = slots.len() - arguments.len();
    for (index, argument) in arguments.iter_mut().enumerate() {
        let slot = signature.params().get(index).map_or(index + shift, |param| param.slot as usize);
        slots[slot].init(argument.take());
    }
}

#[inline(never)]
fn call_through_kernel(function: Function, args: Args) -> Outcome {
    let (waits, is_empty) = (function.kind().waits, args.positional.is_empty() && args.named.is_none());
    let binding = advance(function, args, if waits { Placeholders::MakeHoles } else { Placeholders::SupplyNothing })?;
    if binding.is_complete() {
        binding.run(function.target())
    } else if waits && !is_empty {
        Ok(next(function, binding).into())
    } else {
        Err(incomplete(function.blueprint(), function.target(), binding))
    }
}

#[inline(never)]
fn advance(function: Function, args: Args, placeholders: Placeholders) -> Outcome<Binding> {
    let mut binding = Binding::of(function);
    binding.apply(args, placeholders).map(|()| binding)
}

#[inline(never)]
fn next(function: Function, binding: Binding) -> Object {
    binding.into_function(function.blueprint(), function.target().clone(), Offer::Everything)
}

/// The missing-argument error, describing the binding with the call's own arguments in it.
#[cold]
#[inline(never)]
pub fn incomplete(blueprint: Blueprint, callee: &Callee, binding: Binding) -> Thrown {
    let object = binding.into_function(blueprint, callee.clone(), Offer::OnlyRequired);
    let function = inspect::function_in(&object);
    errors::missing_arguments(function, &inspect::still_needed(function))
}

fn call_exact(function: Function, mut args: Args) -> Outcome {
    let signature = function.signature();
    let mut names = args.named.iter().flat_map(|named| named.names());
    if let Some((name, _)) = names.find(|(name, _)| signature.position_of(name.bytes()).is_none()) {
        return Err(errors::unknown_name(name));
    }
    if args.positional.len() > signature.required() {
        errors::warn_of_surplus(function, args.positional.len())?;
        args.positional = &mut args.positional[..signature.required()];
    }
    call(function, args)
}
