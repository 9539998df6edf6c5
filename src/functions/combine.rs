//! `combine` and `uncombine`.

use super::parse::{FUNCTION, FUNCTIONS, LIMIT};
use crate::curried::arguments::call_target;
use crate::curried::{describe, errors, fan_out, wrapper};
use crate::engine::{Args, Array, Blueprint, Builtin, Function, Inputs, Key, Kind, Outcome, Parameter, Type, Value};

static COMBINE: Kind = wrapper("combine", |function, args| {
    Ok(Array::from_iter(fan_out::results(function, function.callees(), &args)?).into())
});

/// The `number` is the index.
static UNCOMBINE: Kind = Kind { describe: describe::wrapper_with_number, ..wrapper("uncombine", pick) };

fn pick(function: Function, args: Args) -> Outcome {
    let result = call_target(function, args)?;
    let results = result.as_array().ok_or_else(|| errors::result_is_no_array(function, &result))?;
    Ok(results.get(Key::Index(function.number().into())).map_or(Value::NULL, Value::dereferenced))
}

pub struct Combine;

impl Builtin for Combine {
    const NAME: &str = "combine";
    const PARAMETERS: &[Parameter] = &[FUNCTIONS];

    fn run(inputs: Inputs) -> Outcome {
        let branches = inputs.callables()?;
        Ok(Blueprint::new(&COMBINE, fan_out::signature(&branches)).build(branches, &[]).into())
    }
}

pub struct Uncombine;

impl Builtin for Uncombine {
    const NAME: &str = "uncombine";
    const PARAMETERS: &[Parameter] = &[FUNCTION, Parameter::required("count", Type::Int)];
    const RETURNS: Type = Type::Array;

    fn run(inputs: Inputs) -> Outcome {
        let (callee, count) = (inputs.callable(0)?, inputs.count(1, 0, LIMIT)? as u32);
        let signature = callee.signature();
        let picker =
            |number| Blueprint { number, ..Blueprint::new(&UNCOMBINE, signature) }.build([callee.clone()], &[]).into();
        Ok((0..count).map(picker).collect::<Array>().into())
    }
}
