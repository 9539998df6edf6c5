use crate::curried::arguments::call_target;
use crate::curried::verdict;
use crate::engine::{Args, Builtin, Callee, Input, Inputs, Kind, Outcome, Returns, Takes, This, Type, state};
use crate::functions::inputs::FUNCTION;

state! {
    pub struct Negate {
        target: Callee,
    }
}

impl Builtin for Negate {
    const NAME: &str = "negate";
    const INPUTS: &[Input] = &[FUNCTION];

    fn run(inputs: Inputs) -> Outcome {
        let target = inputs.callable(0)?;
        Takes::like(&target).create(Self { target })
    }
}

impl Kind for Negate {
    const NAME: &str = <Self as Builtin>::NAME;

    fn call(this: This<Self>, args: Args) -> Outcome {
        let result = verdict::of(|purpose| call_target(this.function(), &this.target, Args { purpose, ..args }))?;
        Ok((!result.is_truthy()).into())
    }

    fn returns(&self) -> Returns<'_> {
        Returns::Own(Type::Bool)
    }
}
