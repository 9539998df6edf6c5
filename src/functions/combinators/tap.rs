use crate::curried::arguments::only_argument;
use crate::curried::wrapper;
use crate::engine::{Blueprint, Builtin, Inputs, Kind, Outcome, Param, Parameter, Signature, Type};
use crate::functions::parse::FUNCTION;

static TAP: Kind = wrapper("tap", |function, args| {
    let value = only_argument(function, args)?;
    function.target().call_one(value.clone())?;
    Ok(value.into_dereferenced())
});

pub struct Tap;

impl Builtin for Tap {
    const NAME: &str = "tap";
    const PARAMETERS: &[Parameter] = &[FUNCTION];

    fn run(inputs: Inputs) -> Outcome {
        let callee = inputs.callable(0)?;
        let value = callee.signature().covering(0).copied().unwrap_or_else(|| Param::own("value", Type::Mixed));
        Ok(Blueprint::new(&TAP, Signature::of(&[value], 1, None)).build([callee], &[]).into())
    }
}
