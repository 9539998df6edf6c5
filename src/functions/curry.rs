//! `curry` and its variants, and the placeholder.

use super::inputs::{ARGS, FUNCTION, LEADING_FUNCTION, LIMIT};
use crate::curried::applied::{self, Style};
use crate::curried::arguments::OwnedArgs;
use crate::engine::*;
use crate::slots::{Direction, Target};

const FIXED: &[Input] = &[Input::required("_arity", Type::Int), LEADING_FUNCTION, ARGS];
const FROM_ARRAY: &[Input] = &[FUNCTION, Input::required("args", Type::Array).sensitive()];

#[inline(always)]
fn from_left(callee: Callee, args: Args) -> Outcome {
    Ok(applied::from_left(Style::CurryLeft, applied::skip_bare_curry(callee), args)?.into())
}

#[inline(always)]
fn from_right(callee: Callee, args: Args) -> Outcome {
    let arity = Target::from(callee.shape()).arity_from_right(args.positional.len());
    Ok(applied::with_arity(Style::CurryRight, Direction::Right, callee, arity, args)?.into())
}

fn fixed(style: Style, inputs: Inputs) -> Outcome {
    let arity = inputs.count(0, 0, LIMIT)?;
    Ok(applied::with_arity(style, style.direction(), inputs.callable(1)?, arity, inputs.rest(2))?.into())
}

fn from_array(curry: fn(Callee, Args) -> Outcome, inputs: &Inputs) -> Outcome {
    curry(
        inputs.callable(0)?,
        OwnedArgs::spread(&inputs.array(1)?, Value::dereferenced)?.as_args(Purpose::Intermediate),
    )
}

pub struct Curry;

impl Builtin for Curry {
    const NAME: &str = "curry";
    const INPUTS: &[Input] = &[LEADING_FUNCTION, ARGS];

    #[inline(always)]
    fn run(mut inputs: Inputs) -> Outcome {
        from_left(inputs.take_callable(0)?, inputs.rest(1))
    }
}

pub struct CurryLeft;

impl Builtin for CurryLeft {
    const NAME: &str = "curry_left";
    const INPUTS: &[Input] = Curry::INPUTS;

    fn run(inputs: Inputs) -> Outcome {
        Curry::run(inputs)
    }
}

pub struct CurryRight;

impl Builtin for CurryRight {
    const NAME: &str = "curry_right";
    const INPUTS: &[Input] = Curry::INPUTS;

    #[inline(always)]
    fn run(mut inputs: Inputs) -> Outcome {
        from_right(inputs.take_callable(0)?, inputs.rest(1))
    }
}

pub struct CurryFixed;

impl Builtin for CurryFixed {
    const NAME: &str = "curry_fixed";
    const INPUTS: &[Input] = FIXED;

    fn run(inputs: Inputs) -> Outcome {
        fixed(Style::CurryLeft, inputs)
    }
}

pub struct CurryRightFixed;

impl Builtin for CurryRightFixed {
    const NAME: &str = "curry_right_fixed";
    const INPUTS: &[Input] = FIXED;

    fn run(inputs: Inputs) -> Outcome {
        fixed(Style::CurryRight, inputs)
    }
}

pub struct CurryArgs;

impl Builtin for CurryArgs {
    const NAME: &str = "curry_args";
    const INPUTS: &[Input] = FROM_ARRAY;

    fn run(inputs: Inputs) -> Outcome {
        from_array(from_left, &inputs)
    }
}

pub struct CurryRightArgs;

impl Builtin for CurryRightArgs {
    const NAME: &str = "curry_right_args";
    const INPUTS: &[Input] = FROM_ARRAY;

    fn run(inputs: Inputs) -> Outcome {
        from_array(from_right, &inputs)
    }
}

pub struct Placeholder;

impl Builtin for Placeholder {
    const NAME: &str = "__";
    const INPUTS: &[Input] = &[];
    const RETURNS: Type = Type::Placeholder;

    fn run(_: Inputs) -> Outcome {
        Ok(placeholder())
    }
}
