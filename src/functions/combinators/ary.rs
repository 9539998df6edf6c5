use crate::curried::arguments::{OwnedArgs, call_target};
use crate::curried::binding::param_at;
use crate::curried::{describe, wrapper};
use crate::engine::{Args, Array, Blueprint, Builtin, Function, Inputs, Kind, Outcome, Parameter, Signature, Type};
use crate::functions::parse::{FUNCTION, LIMIT};

/// The `number` is how many arguments get through.
static ARY: Kind = Kind { describe: describe::wrapper_with_number, ..wrapper("ary", call) };

fn call(function: Function, args: Args) -> Outcome {
    let count = args.positional.len().min(function.number() as usize);
    let args = Args { positional: &mut args.positional[..count], named: args.named };
    match args.named {
        None => call_target(function, args),
        Some(_) => call_target(function, with_names_that_fit(function, &args).as_args()),
    }
}

#[inline(never)]
fn with_names_that_fit(function: Function, args: &Args) -> OwnedArgs {
    let room = function.number() as usize - args.positional.iter().filter(|value| !value.is_absent()).count();
    let mut kept = OwnedArgs { named: None, ..OwnedArgs::copy_of(args) };
    for (key, value) in args.named.iter().flat_map(|named| named.iter()).take(room) {
        kept.named.get_or_insert_with(Array::new).set(key, value.clone());
    }
    kept
}

pub struct Ary;

impl Builtin for Ary {
    const NAME: &str = "ary";
    const PARAMETERS: &[Parameter] = &[FUNCTION, Parameter::required("n", Type::Int)];

    fn run(inputs: Inputs) -> Outcome {
        let (callee, most) = (inputs.callable(0)?, inputs.count(1, 0, LIMIT)?);
        let target = callee.signature();
        let count = if target.variadic().is_some() { most } else { most.min(target.params().len()) };
        let signature =
            Signature::in_order((0..count).map(|position| param_at(target, position)), target.required(), None);
        Ok(Blueprint { number: most as u32, ..Blueprint::new(&ARY, signature) }.build([callee], &[]).into())
    }
}
