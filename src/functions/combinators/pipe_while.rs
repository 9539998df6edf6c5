use crate::curried::arguments::only_value;
use crate::curried::{blame, verdict};
use crate::engine::{
    Args, Builtin, Callee, Input, Inputs, Kind, List, Listed, Outcome, Param, Parameters, Shape, Takes, This, Type,
    state,
};
use crate::functions::inputs::{FUNCTIONS, TEST};

state! {
    pub struct PipeWhile {
        test: Callee,
        stages: List<Callee>,
    }
}

impl Builtin for PipeWhile {
    const NAME: &str = "pipe_while";
    const INPUTS: &[Input] = &[TEST, FUNCTIONS];

    fn run(mut inputs: Inputs) -> Outcome {
        let state = Self { test: inputs.callable(0)?, stages: inputs.callables(1)? };
        Takes::values(Shape::ONE_VALUE).create(state)
    }
}

impl Kind for PipeWhile {
    const NAME: &str = <Self as Builtin>::NAME;
    const PARAMETERS: Parameters<Self> = Parameters::Listed(|this| {
        let is_secret =
            [&this.test].into_iter().chain(this.stages.first()).any(|callee| callee.signature().is_sensitive_at(0));
        Listed::own([Param::own("value", Type::Mixed).hidden_if(is_secret)], None)
    });

    fn call(this: This<Self>, args: Args) -> Outcome {
        let (purpose, mut stages) = (args.purpose, this.stages.iter());
        let mut value = only_value(this.function(), args)?;
        while let Some(stage) = stages.next()
            && verdict::passes(&this.test, &value)?
        {
            let result = stage.call_one(value, if stages.len() == 0 { purpose } else { purpose.intermediate() });
            value = result.map_err(|thrown| match this.stages.len() {
                1 => thrown,
                all => blame::pipe_stage(thrown, this.function(), stage, all - stages.len()),
            })?;
        }
        Ok(value)
    }
}
