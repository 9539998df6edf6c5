//! `partial` and its variants.

use super::parse::{ARGS, FUNCTION, LEADING_FUNCTION, LIMIT};
use crate::curried::arguments::element_as_argument;
use crate::curried::binding::{Binding, Offer, Placeholders, argument};
use crate::curried::bound::{self, PARTIAL, PARTIAL_EXACT};
use crate::curried::{describe, errors, trailing};
use crate::engine::{Blueprint, Builtin, ErrorClass, Inputs, Key, Outcome, Parameter, Type, list};
use crate::slots::Direction;

pub struct Partial;

impl Builtin for Partial {
    const NAME: &str = "partial";
    const PARAMETERS: &[Parameter] = &[FUNCTION, Parameter::optional("fixed", Type::Array, "[]")];

    fn run(inputs: Inputs) -> Outcome {
        let (callee, fixed) = (inputs.callable(0)?, inputs.array(1)?);
        let (target, offered) =
            (callee.signature(), |value| argument(element_as_argument(value), Placeholders::MakeHoles));
        let mut binding = Binding::from_left(target);
        for (key, value) in fixed.iter() {
            let Key::Index(index) = key else { continue };
            match usize::try_from(index) {
                Ok(position) if position <= LIMIT => binding.put(position, offered(value))?,
                _ => return Err(inputs.reject(ErrorClass::Value, 1, &errors::must_hold_positions(LIMIT, index))),
            }
        }
        fixed.names().try_for_each(|(name, value)| binding.put_named(name, offered(value)))?;
        Ok(binding.into_function(Blueprint::new(&PARTIAL, target), callee, Offer::Everything).into())
    }
}

pub struct PartialLeft;

impl Builtin for PartialLeft {
    const NAME: &str = "partial_left";
    const PARAMETERS: &[Parameter] = &[LEADING_FUNCTION, ARGS];

    fn run(inputs: Inputs) -> Outcome {
        Ok(bound::from_left(&PARTIAL, inputs.callable(0)?, inputs.rest(1))?.into())
    }
}

pub struct PartialRight;

impl Builtin for PartialRight {
    const NAME: &str = "partial_right";
    const PARAMETERS: &[Parameter] = &[LEADING_FUNCTION, ARGS];

    fn run(inputs: Inputs) -> Outcome {
        let callee = inputs.callable(0)?;
        inputs.refuse_placeholders(1)?;
        Ok(trailing::create(callee, inputs.rest(1))?.into())
    }
}

pub struct PartialExact;

impl Builtin for PartialExact {
    const NAME: &str = "partial_exact";
    const PARAMETERS: &[Parameter] = &[LEADING_FUNCTION, Parameter::variadic("template", Type::Mixed)];

    fn run(inputs: Inputs) -> Outcome {
        let callee = inputs.callable(0)?;
        let target = callee.signature();
        // With no arity, only the template's holes are required.
        let mut binding = Binding::new(target, 0, Direction::Left);
        binding.apply(inputs.rest(1), Placeholders::MakeHoles)?;
        let left_out = binding.slots.turns().into_iter().skip(binding.slots.missing().count());
        let left_out =
            list(left_out.filter(|position| *position < target.required()).map(|position| binding.param(position)));
        if !left_out.is_empty() {
            return Err(errors::left_out_of_template(&describe::callee_for_message(&callee), &left_out));
        }
        Ok(binding.into_function(Blueprint::new(&PARTIAL_EXACT, target), callee, Offer::OnlyRequired).into())
    }
}
