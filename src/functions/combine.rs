//! `combine` and `uncombine`.

use super::inputs::{FUNCTION, FUNCTIONS, LIMIT};
use crate::curried::arguments::call_target;
use crate::curried::{errors, fan_out};
use crate::engine::{
    Args, Array, Builtin, Callee, Input, Inputs, Key, Kind, List, Outcome, Outline, Parameters, Part, Returns, Takes,
    This, Type, list, state, text,
};

state! {
    pub struct Combine {
        branches: List<Callee>,
    }
}

impl Builtin for Combine {
    const NAME: &str = "combine";
    const INPUTS: &[Input] = &[FUNCTIONS];

    fn run(mut inputs: Inputs) -> Outcome {
        let branches = inputs.callables(0)?;
        fan_out::takes(&branches).create(Self { branches })
    }
}

impl Kind for Combine {
    const NAME: &str = <Self as Builtin>::NAME;
    const PARAMETERS: Parameters<Self> =
        Parameters::Listed(|this| fan_out::parameters(&this.state().branches, fan_out::Runs::All));

    fn call(this: This<Self>, args: Args) -> Outcome {
        Ok(Array::from_iter(fan_out::results(this.function(), &this.branches, &args)?).into())
    }

    fn returns(&self) -> Returns<'_> {
        Returns::Own(Type::Array)
    }
}

state! {
    pub struct Uncombine {
        target: Callee,
        index: usize,
    }
}

impl Builtin for Uncombine {
    const NAME: &str = "uncombine";
    const INPUTS: &[Input] = &[FUNCTION, Input::required("count", Type::Int)];
    const RETURNS: Type = Type::Array;

    fn run(inputs: Inputs) -> Outcome {
        let (target, count) = (inputs.callable(0)?, inputs.count(1, 0, LIMIT)?);
        let picker = |index| Takes::like(&target).draft().build(Self { target: target.clone(), index }).into();
        Ok((0..count).map(picker).collect::<Array>().into())
    }
}

impl Kind for Uncombine {
    const NAME: &str = <Self as Builtin>::NAME;

    fn call(this: This<Self>, args: Args) -> Outcome {
        let result = call_target(this.function(), &this.target, args.intermediate())?;
        let results = result.as_array().ok_or_else(|| errors::result_is_no_array(this.function(), &result))?;
        Ok(results.get(Key::Index(this.index as i64)).unwrap_or_default().into_dereferenced())
    }

    fn outline(this: This<'_, Self>) -> Outline<'_> {
        Outline::Wrapper(list([Part::Callee(&this.state().target), Part::Word(text![this.index])]))
    }
}
