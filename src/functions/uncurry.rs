//! `uncurry`.

use super::parse::{FUNCTION, LIMIT};
use crate::curried::arguments::{forward, require, with_names_placed};
use crate::curried::binding::param_at;
use crate::curried::{describe, errors, resolve, wrapper};
use crate::engine::{
    Args, Blueprint, Builtin, Callee, Function, Inputs, Kind, Outcome, Param, Parameter, Signature, Type, Unresolved,
    Value,
};

/// The `number` is the level count, or 0 for as many levels as arguments.
static UNCURRY: Kind = Kind {
    describe: |function, description| match function.number() {
        0 => describe::wrapper(function, description),
        _ => describe::wrapper_with_number(function, description),
    },
    ..wrapper("uncurry", |function, args| with_names_placed(function, args, feed_levels))
};

fn feed_levels(function: Function, args: Args) -> Outcome {
    require(function, function.signature(), &args)?;
    let levels = if function.number() == 0 { args.positional.len().max(1) } else { function.number() as usize };
    let (leading, rest) = args.positional.split_at_mut(levels - 1);
    let mut level = function.target().clone();
    for (index, argument) in leading.iter_mut().enumerate() {
        level = next_level(function, index, &level.call_one(argument.take())?)?;
    }
    forward(&level, Args { positional: rest, named: args.named })
}

#[inline(never)]
fn next_level(function: Function, index: usize, result: &Value) -> Outcome<Callee> {
    resolve::callee(result).map_err(|failure| match failure {
        Unresolved::NotCallable(_) => errors::level_is_not_callable(function, index + 1, result),
        Unresolved::Thrown(thrown) => thrown,
    })
}

/// Only the first level is known before a call, unless the target is curried and so speaks for the later ones.
fn signature(callee: &Callee, levels: Option<usize>) -> &'static Signature {
    let target = callee.signature();
    if levels == Some(1) {
        let params = (0..target.params().len().max(1)).map(|position| param_at(target, position));
        return Signature::in_order(params, target.required().max(1), target.variadic());
    }
    let waits = callee.as_curried().is_some_and(|inner| inner.kind().waits);
    let known = if waits { target.required().max(1) } else { 1 };
    let unknown = Param::own("args", Type::Undeclared);
    let param = |position| if position < known { param_at(target, position) } else { unknown.unnamed(position) };
    let required = levels.unwrap_or(target.required().min(1));
    Signature::in_order((0..required.max(known)).map(param), required, Some(unknown))
}

pub struct Uncurry;

impl Builtin for Uncurry {
    const NAME: &str = "uncurry";
    const PARAMETERS: &[Parameter] = &[FUNCTION, Parameter::optional("levels", Type::OptionalInt, "null")];

    fn run(inputs: Inputs) -> Outcome {
        let (callee, levels) = (inputs.callable(0)?, inputs.optional_count(1, 1, LIMIT)?);
        let blueprint =
            Blueprint { number: levels.unwrap_or(0) as u32, ..Blueprint::new(&UNCURRY, signature(&callee, levels)) };
        Ok(blueprint.build([callee], &[]).into())
    }
}
