pub use crate::curried::stage::WithKey;
use crate::engine::{Builtin, Input, Inputs, Kind, Outcome, Takes};
use crate::functions::inputs::FUNCTION;

impl Builtin for WithKey {
    const NAME: &str = <Self as Kind>::NAME;
    const INPUTS: &[Input] = &[FUNCTION];

    fn run(inputs: Inputs) -> Outcome {
        let target = inputs.callable(0)?;
        Takes::like(&target).create(Self { target })
    }
}
