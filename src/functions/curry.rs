//! `curry` and its variants, and the placeholder.

use super::inputs::{ARGS, FUNCTION, LEADING_FUNCTION, LIMIT};
use crate::curried::applied::{self, Style};
use crate::curried::arguments::OwnedArgs;
use crate::engine::{Args, Callee, Input, Inputs, Outcome, Purpose, Type, Value, builtin, placeholder};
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

builtin!(Curry, "curry", &[LEADING_FUNCTION, ARGS], CurriedFunction, |mut inputs| from_left(
    inputs.take_callable(0)?,
    inputs.rest(1)
));
builtin!(CurryLeft, "curry_left", Curry::INPUTS, CurriedFunction, |inputs| Curry::run(inputs));
builtin!(CurryRight, "curry_right", Curry::INPUTS, CurriedFunction, |mut inputs| from_right(
    inputs.take_callable(0)?,
    inputs.rest(1)
));
builtin!(CurryFixed, "curry_fixed", FIXED, CurriedFunction, |inputs| fixed(Style::CurryLeft, inputs));
builtin!(CurryRightFixed, "curry_right_fixed", FIXED, CurriedFunction, |inputs| fixed(Style::CurryRight, inputs));
builtin!(CurryArgs, "curry_args", FROM_ARRAY, CurriedFunction, |inputs| from_array(from_left, &inputs));
builtin!(CurryRightArgs, "curry_right_args", FROM_ARRAY, CurriedFunction, |inputs| from_array(from_right, &inputs));
builtin!(Placeholder, "__", &[], Placeholder, |_| Ok(placeholder()));
