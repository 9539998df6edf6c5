//! `partial_right`: values that go behind whatever the call passes, so that their positions depend on the call.
//!
//! The function's values are those values, then the array of what is bound by name, or null.

use super::arguments::{OwnedArgs, pass};
use super::binding::{Binding, Offer, Placeholders};
use super::{bound, describe, inspect, wrapper};
use crate::engine::{
    Args, Array, Blueprint, Callee, Function, Kind, List, Object, Outcome, Param, Signature, Value, list,
};

static PARTIAL_RIGHT: Kind = Kind {
    describe: |function, description| {
        if let Ok(laid_out) = shortest_call(function) {
            describe::binding(inspect::function_in(&laid_out), description);
        }
    },
    bound: |function| {
        shortest_call(function)
            .map_or_else(|_| Array::new(), |laid_out| inspect::bound_values(inspect::function_in(&laid_out)))
    },
    ..wrapper("partial_right", call)
};

/// The values at the positions of one call, only to be described.
static LAID_OUT: Kind = bound::binder("partial_right", bound::PARTIAL.call);

pub fn create(callee: Callee, args: Args) -> Outcome<Object> {
    let (target, count) = (callee.signature(), args.positional.len());
    let binding = by_name(target, args.named)?;
    let turns = binding.slots.turns();
    let open = if target.variadic().is_some() { turns.len() } else { turns.len().saturating_sub(count) };
    // A caller that filled in the defaults would push the values along.
    let params =
        list(turns[..open].iter().map(|position| Param { shows_default: count == 0, ..binding.param(*position) }));
    let signature = Signature::of(&params, binding.slots.missing().count().saturating_sub(count), target.variadic());
    Ok(Blueprint::new(&PARTIAL_RIGHT, signature).build_each(callee, count + 1, 0, |index| {
        args.positional.get_mut(index).map_or_else(|| args.named.cloned().map_or(Value::NULL, Value::from), Value::take)
    }))
}

fn parts(function: Function<'_>) -> (&[Value], Option<&Array>) {
    function.values().split_last().map_or((&[], None), |(names, trailing)| (trailing, names.as_array()))
}

fn by_name(target: &'static Signature, named: Option<&Array>) -> Outcome<Binding> {
    let mut binding = Binding::from_left(target);
    binding.apply(Args { positional: &mut [], named }, Placeholders::SupplyNothing).map(|()| binding)
}

fn call(function: Function, args: Args) -> Outcome {
    let ((trailing, names), count) = (parts(function), args.positional.len());
    if names.is_some() || !args.are_plain() || count < function.signature().required() {
        return call_through_kernel(function, args);
    }
    function.target().call_each(count + trailing.len(), None, |position| {
        args.positional.get_mut(position).map_or_else(|| trailing[position - count].clone(), Value::take)
    })
}

#[inline(never)]
fn call_through_kernel(function: Function, args: Args) -> Outcome {
    pass(function.target(), complete(function, args)?.as_args())
}

#[inline(never)]
fn complete(function: Function, args: Args) -> Outcome<OwnedArgs> {
    let (trailing, names) = parts(function);
    let mut binding = by_name(function.target().signature(), names)?;
    // What follows a skipped argument was passed by name, and the values go around it.
    let start = binding.slots.position_of_turn(args.positional.iter().take_while(|value| !value.is_absent()).count());
    binding.apply(args, Placeholders::SupplyNothing)?;
    let positions = binding.slots.fill_behind(start, trailing.iter().cloned());
    if binding.is_complete() {
        return Ok(binding.into_arguments());
    }
    positions.into_iter().zip(presentable(function)?).for_each(|(position, value)| binding.slots.bind(position, value));
    Err(bound::incomplete(Blueprint { kind: &LAID_OUT, ..function.blueprint() }, function.target(), binding))
}

/// The function as the shortest call would lay it out.
fn shortest_call(function: Function) -> Outcome<Object> {
    let mut binding = by_name(function.target().signature(), parts(function).1)?;
    binding.slots.fill_behind(0, presentable(function)?.into_iter());
    let blueprint = Blueprint { kind: &LAID_OUT, ..function.blueprint() };
    Ok(binding.into_function(blueprint, function.target().clone(), Offer::OnlyRequired))
}

/// The values, each wrapped if some call could give it to a sensitive parameter.
fn presentable(function: Function) -> Outcome<List<Value>> {
    let ((trailing, names), target) = (parts(function), function.target().signature());
    let turns = by_name(target, names)?.slots.turns();
    let (shortest, longest) = (function.signature().required(), function.signature().params().len());
    let mut values = list([]);
    for (index, value) in trailing.iter().enumerate() {
        let mut reachable = turns.iter().take(longest + index + 1).skip(shortest + index);
        let is_sensitive = reachable.any(|position| target.params()[*position].sensitive)
            || target.variadic().is_some_and(|variadic| variadic.sensitive);
        values.push(if is_sensitive { inspect::conceal(value)? } else { value.clone() });
    }
    Ok(values)
}
