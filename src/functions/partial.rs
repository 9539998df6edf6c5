//! `partial` and its variants.

use super::inputs::{ARGS, FUNCTION, LEADING_FUNCTION, LIMIT};
use crate::curried::applied::{self, Style};
use crate::curried::arguments::element_as_argument;
use crate::curried::binding::{Binding, Placeholders, argument};
use crate::curried::{errors, trailing};
use crate::engine::{
    Array, Builtin, Callee, ErrorClass, Input, Inputs, Key, Origin, Outcome, OwnedFunction, Type, Value, builtin, list,
};
use crate::slots::Direction;

pub struct Partial;

impl Builtin for Partial {
    const NAME: &str = "partial";
    const INPUTS: &[Input] = &[FUNCTION, Input::optional("fixed", Type::Array, "[]").sensitive()];

    #[inline(always)]
    fn run(mut inputs: Inputs) -> Outcome {
        let callee = inputs.take_callable(0)?;
        let fixed = inputs.take_array(1)?;
        Ok(applied::from_entries(callee, &fixed, |callee| through_binding(&inputs, callee, &fixed))?.into())
    }
}

#[inline(never)]
fn through_binding(inputs: &Inputs, target: &Callee, fixed: &Array) -> Outcome<OwnedFunction> {
    let offered = |value: &Value| argument(element_as_argument(value), Placeholders::MakeHoles);
    let mut binding = Binding::from_left(target.signature());
    for (key, value) in fixed.iter() {
        let Key::Index(index) = key else { continue };
        match usize::try_from(index) {
            Ok(position) if position <= LIMIT => binding.put(position, offered(&value))?,
            _ => return Err(inputs.reject(ErrorClass::Value, 1, &errors::must_hold_positions(LIMIT, index))),
        }
    }
    fixed.names().try_for_each(|(name, value)| binding.put_named(name, offered(&value)))?;
    Ok(applied::store(binding, target, Style::Partial, Origin::here()))
}

builtin!(PartialLeft, "partial_left", &[LEADING_FUNCTION, ARGS], CurriedFunction, |mut inputs| Ok(applied::from_left(
    Style::Partial,
    inputs.take_callable(0)?,
    inputs.rest(1)
)?
.into()));

pub struct PartialRight;

impl Builtin for PartialRight {
    const NAME: &str = "partial_right";
    const INPUTS: &[Input] = &[LEADING_FUNCTION, ARGS];

    fn run(inputs: Inputs) -> Outcome {
        let callee = inputs.callable(0)?;
        inputs.refuse_placeholders(1)?;
        Ok(trailing::create(callee, inputs.rest(1))?.into())
    }
}

pub struct PartialExact;

impl Builtin for PartialExact {
    const NAME: &str = "partial_exact";
    const INPUTS: &[Input] = &[LEADING_FUNCTION, Input::variadic("template", Type::Mixed)];

    fn run(inputs: Inputs) -> Outcome {
        let callee = inputs.callable(0)?;
        let target = callee.signature();
        // With no arity, only the template's holes are required.
        let mut binding = Binding::new(target, 0, Direction::Left);
        binding.apply(inputs.rest(1), Placeholders::MakeHoles)?;
        let left_out = binding.slots.turns().into_iter().skip(binding.slots.missing().count());
        let left_out = list(
            left_out.filter(|position| *position < callee.shape().required).map(|position| binding.param(position)),
        );
        if !left_out.is_empty() {
            return Err(errors::left_out_of_template(&callee, &left_out));
        }
        Ok(applied::store(binding, &callee, Style::Exact, Origin::here()).into())
    }
}
