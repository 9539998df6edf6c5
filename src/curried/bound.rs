//! The kinds that store a binding: curried functions, which wait, and partials, which are called once.
//!
//! Plain positional values take the signature's parameters in order, so they go straight to their slots. Everything
//! else goes through [`Binding`].

use std::ops::ControlFlow;

use super::arguments::{OwnedArgs, covers, pass};
use super::binding::{Binding, Offer, Placeholders, direction};
use super::{describe, errors, inspect, wrapper};
use crate::engine::{Args, Array, Blueprint, Callee, Function, Kind, List, Object, Outcome, Signature, Thrown, Value};

pub static CURRY_LEFT: Kind = Kind { waits: true, call_disposable, ..binder("curried", call) };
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
    if !args.are_plain() {
        return with_arity(kind, callee, signature.required(), args);
    }
    let count = args.positional.len();
    Ok(Blueprint::new(kind, signature.after(count)).build_each(callee, count, 0, |index| args.positional[index].take()))
}

/// Binds a first step, to wait for `arity` slots.
#[inline(never)]
pub fn with_arity(kind: &'static Kind, callee: Callee, arity: usize, args: Args) -> Outcome<Object> {
    let signature = callee.signature();
    let mut binding = Binding::new(signature, arity, direction(kind));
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
    match callee.as_curried() {
        Some(inner) if is_bare(&inner) => inner.target().clone(),
        _ => callee,
    }
}

fn call(function: Function, args: Args) -> Outcome {
    let signature = function.signature();
    // One plain value is by far the commonest call, and needs only one pass.
    match (&mut *args.positional, signature.params(), args.named, function.number()) {
        ([only], [param, ..], None, 0) if only.is_plain() && signature.required() <= 1 => {
            match (function.values(), param.slot) {
                ([_], 1) => finish_behind::<1>(function, only),
                ([_, _], 2) => finish_behind::<2>(function, only),
                (_, slot) => finish_with_one(function, slot as usize, only),
            }
        }
        ([only], [param, ..], None, 0) if only.is_plain() && function.kind().waits => {
            step_with_one(function, param.slot as usize, only)
        }
        _ => call_with_any(function, args.positional, args.named),
    }
}

/// In `$f(1)(2)(3)`, the first step's function serves as the second's too.
fn call_disposable(function: Function, args: Args) -> Outcome {
    let signature = function.signature();
    if signature.required() > 1
        && let ([only], [param, ..], None, 0) =
            (&mut *args.positional, signature.params(), args.named, function.number())
        && only.is_plain()
        && param.slot as usize == function.values().len()
        && function.append(signature.after(1), only)
    {
        return Ok(function.to_object().into());
    }
    call(function, args)
}

/// The last of two or three arguments, with the loop unrolled.
#[inline(never)]
fn finish_behind<const BOUND: usize>(function: Function, argument: &mut Value) -> Outcome {
    let (target, bound) = (function.target(), &function.values()[..BOUND]);
    target.call_each(BOUND + 1, None, |position| with_one(bound, BOUND, argument, position))
}

#[inline(never)]
fn finish_with_one(function: Function, slot: usize, argument: &mut Value) -> Outcome {
    let (target, bound) = (function.target(), function.values());
    target.call_each(bound.len().max(slot + 1), None, |position| with_one(bound, slot, argument, position))
}

#[inline(never)]
fn step_with_one(function: Function, slot: usize, argument: &mut Value) -> Outcome {
    let (target, bound) = (function.target().clone(), function.values());
    let spare = u8::from(function.signature().required() > 2);
    Ok(after(function, 1)
        .build_each(target, bound.len().max(slot + 1), spare, |position| with_one(bound, slot, argument, position))
        .into())
}

#[inline(always)]
fn with_one(bound: &[Value], slot: usize, argument: &mut Value, position: usize) -> Value {
    if position == slot { argument.take() } else { bound.get(position).map_or(Value::ABSENT, Value::clone) }
}

/// The function that is left once it has taken `count` plain values.
#[inline(always)]
fn after(function: Function, count: usize) -> Blueprint {
    Blueprint { signature: function.signature().after(count), ..function.blueprint() }
}

#[inline(never)]
fn call_with_any(function: Function, positional: &mut [Value], named: Option<&Array>) -> Outcome {
    match named {
        _ if function.number() != 0 || !positional.iter().all(Value::is_plain) => {
            call_through_kernel(function, positional, named)
        }
        Some(named) => call_by_name(function, positional, named),
        None if positional.len() >= function.signature().required() => finish(function, positional),
        None if !positional.is_empty() && function.kind().waits => Ok(step(function, positional).into()),
        None => call_through_kernel(function, positional, named),
    }
}

#[inline(never)]
fn finish(function: Function, arguments: &mut [Value]) -> Outcome {
    let (signature, bound) = (function.signature(), function.values());
    function
        .target()
        .call_with(extent(signature, bound, arguments.len()), None, |slots| merge(signature, bound, arguments, slots))
}

#[inline(never)]
fn step(function: Function, arguments: &mut [Value]) -> Object {
    let (signature, bound, count) = (function.signature(), function.values(), arguments.len());
    let extent = extent(signature, bound, count);
    after(function, count)
        .build_with(function.target().clone(), extent, |values| merge(signature, bound, arguments, values))
}

/// Names that finish the call with plain values are only another way to write positions.
#[inline(never)]
fn call_by_name(function: Function, positional: &mut [Value], named: &Array) -> Outcome {
    match in_turn_order(function.signature(), positional, named) {
        Some(mut arguments) => finish(function, &mut arguments),
        None => call_through_kernel(function, positional, Some(named)),
    }
}

#[inline(never)]
fn in_turn_order(signature: &Signature, positional: &[Value], named: &Array) -> Option<List<Value>> {
    let mut arguments = List::with_capacity_in(signature.params().len().max(positional.len()), Default::default());
    positional.iter().for_each(|argument| arguments.push(argument.clone()));
    for (name, value) in named.names() {
        let turn = signature.position_of(name.bytes()).filter(|turn| *turn >= positional.len() && value.is_plain())?;
        while arguments.len() <= turn {
            arguments.push(Value::ABSENT);
        }
        arguments[turn].init(value.clone());
    }
    covers(&Args::positional(&mut arguments), signature.required()).then_some(arguments)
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
fn call_through_kernel(function: Function, positional: &mut [Value], named: Option<&Array>) -> Outcome {
    match advance(function, Args { positional, named })? {
        ControlFlow::Break(mut arguments) => pass(function.target(), arguments.as_args()),
        ControlFlow::Continue(next) => Ok(next.into()),
    }
}

/// The target's arguments, or the next function. It returns before the target runs, to keep recursion's stack small.
#[inline(never)]
fn advance(function: Function, args: Args) -> Outcome<ControlFlow<OwnedArgs, Object>> {
    let (waits, is_empty) = (function.kind().waits, args.positional.is_empty() && args.named.is_none());
    let mut binding = Binding::of(function);
    binding.apply(args, if waits { Placeholders::MakeHoles } else { Placeholders::SupplyNothing })?;
    if binding.is_complete() {
        Ok(ControlFlow::Break(binding.into_arguments()))
    } else if waits && !is_empty {
        Ok(ControlFlow::Continue(binding.into_function(
            function.blueprint(),
            function.target().clone(),
            Offer::Everything,
        )))
    } else {
        Err(incomplete(function.blueprint(), function.target(), binding))
    }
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
    if let Some((name, _)) = args.names().find(|(name, _)| signature.position_of(name.bytes()).is_none()) {
        return Err(errors::unknown_name(name));
    }
    if args.positional.len() > signature.required() {
        errors::warn_of_surplus(function, args.positional.len())?;
        args.positional = &mut args.positional[..signature.required()];
    }
    call(function, args)
}
