use crate::curried::arguments::call_target;
use crate::curried::wrapper;
use crate::engine::{Blueprint, Builtin, Inputs, Kind, Outcome, Parameter};
use crate::functions::parse::FUNCTION;

static NEGATE: Kind = wrapper("negate", |function, args| Ok((!call_target(function, args)?.is_truthy()).into()));

pub struct Negate;

impl Builtin for Negate {
    const NAME: &str = "negate";
    const PARAMETERS: &[Parameter] = &[FUNCTION];

    fn run(inputs: Inputs) -> Outcome {
        let callee = inputs.callable(0)?;
        Ok(Blueprint::new(&NEGATE, callee.signature()).build([callee], &[]).into())
    }
}
