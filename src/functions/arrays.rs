//! `args_to_array` and `array_to_args`.

use super::parse::FUNCTION;
use crate::curried::arguments::{OwnedArgs, element_as_argument, forward, gather, only_argument, require};
use crate::curried::{errors, wrapper};
use crate::engine::{
    Args, Blueprint, Builtin, Declared, ErrorClass, Function, Inputs, Kind, Outcome, Param, Parameter, Signature, Type,
    View,
};

static ARGS_TO_ARRAY: Kind =
    wrapper("args_to_array", |function, args| forward(function.target(), spread(function, args)?.as_args()));
static ARRAY_TO_ARGS: Kind = wrapper("array_to_args", |function, args| function.target().call_one(gather(args).into()));

#[inline(never)]
fn spread(function: Function, args: Args) -> Outcome<OwnedArgs> {
    let array = only_argument(function, args)?.into_dereferenced();
    let mut spread = match array.view() {
        View::Array(array) => OwnedArgs::spread(array, element_as_argument)?,
        View::Absent => OwnedArgs::empty(),
        _ => {
            return Err(errors::bad_only_argument(
                ErrorClass::Type,
                function,
                &errors::must_be_of_type("array", &array),
            ));
        }
    };
    if function.target().as_curried().is_none() {
        require(function, function.target().signature(), &spread.as_args())?;
    }
    Ok(spread)
}

pub struct ArgsToArray;

impl Builtin for ArgsToArray {
    const NAME: &str = "args_to_array";
    const PARAMETERS: &[Parameter] = &[FUNCTION];

    fn run(inputs: Inputs) -> Outcome {
        let callee = inputs.callable(0)?;
        let sensitive = callee.signature().all_params().any(|param| param.sensitive);
        let array = Param { sensitive, ..Param::new(Declared::simple(b"args", Type::Array, Some(b"[]"))) };
        Ok(Blueprint::new(&ARGS_TO_ARRAY, Signature::of(&[array], 0, None)).build([callee], &[]).into())
    }
}

pub struct ArrayToArgs;

impl Builtin for ArrayToArgs {
    const NAME: &str = "array_to_args";
    const PARAMETERS: &[Parameter] = &[FUNCTION];

    fn run(inputs: Inputs) -> Outcome {
        let callee = inputs.callable(0)?;
        let sensitive = callee.signature().covering(0).is_some_and(|param| param.sensitive);
        let all = Param { sensitive, ..Param::own("args", Type::Mixed) };
        Ok(Blueprint::new(&ARRAY_TO_ARGS, Signature::of(&[], 0, Some(all))).build([callee], &[]).into())
    }
}
