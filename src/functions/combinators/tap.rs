use crate::curried::arguments::only_argument;
use crate::engine::{
    Args, Builtin, Callee, Input, Inputs, Kind, Listed, Outcome, Param, Parameters, Purpose, Shape, Takes, This, Type,
    state,
};
use crate::functions::inputs::FUNCTION;

state! {
    pub struct Tap {
        target: Callee,
    }
}

impl Builtin for Tap {
    const NAME: &str = "tap";
    const INPUTS: &[Input] = &[FUNCTION];

    fn run(inputs: Inputs) -> Outcome {
        let target = inputs.callable(0)?;
        Takes::picked(Shape::ONE_VALUE, target.takes_references()).create(Self { target })
    }
}

impl Kind for Tap {
    const NAME: &str = <Self as Builtin>::NAME;
    const PARAMETERS: Parameters<Self> = Parameters::Listed(|this| {
        let target = this.state().target.signature();
        let value = target.covering(0).unwrap_or_else(|| Param::own("value", Type::Mixed));
        Listed { lender: target.lender(), ..Listed::own([value.at(0).hidden_if(target.is_sensitive_at(0))], None) }
    });

    fn call(this: This<Self>, args: Args) -> Outcome {
        let value = only_argument(this.function(), args)?;
        this.target.call_one(value.clone(), Purpose::Intermediate)?;
        Ok(value.into_dereferenced())
    }
}
