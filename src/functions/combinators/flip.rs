use crate::curried::arguments::{require, with_names_placed};
use crate::curried::binding::param_at;
use crate::curried::wrapper;
use crate::engine::{Args, Blueprint, Builtin, Function, Inputs, Kind, Outcome, Parameter, Signature, Value, list};
use crate::functions::parse::FUNCTION;

static FLIP: Kind = wrapper("flip", |function, args| with_names_placed(function, args, swap));

#[inline(always)]
fn swap(function: Function, args: Args) -> Outcome {
    if !function.target().as_curried().is_some_and(|inner| inner.kind().waits) {
        require(function, function.signature(), &args)?;
    }
    // A single argument is the second, behind a skipped first.
    let count = if args.positional.len() == 1 { 2 } else { args.positional.len() };
    function.target().call_each(count, args.named, |position| {
        args.positional.get_mut(if position < 2 { 1 - position } else { position }).map_or(Value::ABSENT, Value::take)
    })
}

pub struct Flip;

impl Builtin for Flip {
    const NAME: &str = "flip";
    const PARAMETERS: &[Parameter] = &[FUNCTION];

    fn run(inputs: Inputs) -> Outcome {
        let callee = inputs.callable(0)?;
        let target = callee.signature();
        let mut params = list((0..target.params().len().max(2)).map(|position| param_at(target, position)));
        params.swap(0, 1);
        let both_are_optional = target.required() == 0 && target.params().len() >= 2;
        let required = if both_are_optional { 0 } else { target.required().max(2) };
        Ok(Blueprint::new(&FLIP, Signature::of(&params, required, target.variadic())).build([callee], &[]).into())
    }
}
