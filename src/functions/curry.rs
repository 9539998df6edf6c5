//! `curry` and its variants, and the placeholder.

use super::parse::{ARGS, FUNCTION, LEADING_FUNCTION, LIMIT};
use crate::curried::arguments::OwnedArgs;
use crate::curried::binding::shape;
use crate::curried::bound::{self, CURRY_LEFT, CURRY_RIGHT};
use crate::engine::{Args, Builtin, Callee, Inputs, Kind, Outcome, Parameter, Type, Value, placeholder};

const FIXED: &[Parameter] = &[Parameter::required("_arity", Type::Int), LEADING_FUNCTION, ARGS];
const FROM_ARRAY: &[Parameter] = &[FUNCTION, Parameter::required("args", Type::Array)];

#[inline(always)]
fn from_left(callee: Callee, args: Args) -> Outcome {
    Ok(bound::from_left(&CURRY_LEFT, bound::skip_bare_curry(callee), args)?.into())
}

fn from_right(callee: Callee, args: Args) -> Outcome {
    let arity = shape(callee.signature()).arity_from_right(args.positional.len());
    Ok(bound::with_arity(&CURRY_RIGHT, callee, arity, args)?.into())
}

fn fixed(kind: &'static Kind, inputs: Inputs) -> Outcome {
    let arity = inputs.count(0, 0, LIMIT)?;
    Ok(bound::with_arity(kind, inputs.callable(1)?, arity, inputs.rest(2))?.into())
}

fn from_array(curry: fn(Callee, Args) -> Outcome, inputs: &Inputs) -> Outcome {
    curry(inputs.callable(0)?, OwnedArgs::spread(&inputs.array(1)?, Value::dereferenced)?.as_args())
}

pub struct Curry;

impl Builtin for Curry {
    const NAME: &str = "curry";
    const PARAMETERS: &[Parameter] = &[LEADING_FUNCTION, ARGS];

    #[inline(always)]
    fn run(inputs: Inputs) -> Outcome {
        let callee = inputs.callable(0)?;
        // Released here, it spares the call a pass over what is left of its arguments.
        drop(inputs.args.positional[0].take());
        from_left(callee, inputs.rest(1))
    }
}

pub struct CurryLeft;

impl Builtin for CurryLeft {
    const NAME: &str = "curry_left";
    const PARAMETERS: &[Parameter] = Curry::PARAMETERS;

    fn run(inputs: Inputs) -> Outcome {
        Curry::run(inputs)
    }
}

pub struct CurryRight;

impl Builtin for CurryRight {
    const NAME: &str = "curry_right";
    const PARAMETERS: &[Parameter] = Curry::PARAMETERS;

    fn run(inputs: Inputs) -> Outcome {
        from_right(inputs.callable(0)?, inputs.rest(1))
    }
}

pub struct CurryFixed;

impl Builtin for CurryFixed {
    const NAME: &str = "curry_fixed";
    const PARAMETERS: &[Parameter] = FIXED;

    fn run(inputs: Inputs) -> Outcome {
        fixed(&CURRY_LEFT, inputs)
    }
}

pub struct CurryRightFixed;

impl Builtin for CurryRightFixed {
    const NAME: &str = "curry_right_fixed";
    const PARAMETERS: &[Parameter] = FIXED;

    fn run(inputs: Inputs) -> Outcome {
        fixed(&CURRY_RIGHT, inputs)
    }
}

pub struct CurryArgs;

impl Builtin for CurryArgs {
    const NAME: &str = "curry_args";
    const PARAMETERS: &[Parameter] = FROM_ARRAY;

    fn run(inputs: Inputs) -> Outcome {
        from_array(from_left, &inputs)
    }
}

pub struct CurryRightArgs;

impl Builtin for CurryRightArgs {
    const NAME: &str = "curry_right_args";
    const PARAMETERS: &[Parameter] = FROM_ARRAY;

    fn run(inputs: Inputs) -> Outcome {
        from_array(from_right, &inputs)
    }
}

pub struct Placeholder;

impl Builtin for Placeholder {
    const NAME: &str = "__";
    const PARAMETERS: &[Parameter] = &[];
    const RETURNS: Type = Type::Placeholder;

    fn run(_: Inputs) -> Outcome {
        Ok(placeholder())
    }
}
