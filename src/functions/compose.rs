//! `compose` and `pipe`.

use super::parse::FUNCTIONS;
use crate::curried::pipeline::{self, COMPOSE, PIPE};
use crate::engine::{Builtin, Inputs, Outcome, Parameter};

pub struct Compose;

impl Builtin for Compose {
    const NAME: &str = "compose";
    const PARAMETERS: &[Parameter] = &[FUNCTIONS];

    fn run(inputs: Inputs) -> Outcome {
        let mut stages = inputs.callables()?;
        stages.reverse();
        Ok(pipeline::create(&COMPOSE, stages).into())
    }
}

pub struct Pipe;

impl Builtin for Pipe {
    const NAME: &str = "pipe";
    const PARAMETERS: &[Parameter] = &[FUNCTIONS];

    fn run(inputs: Inputs) -> Outcome {
        Ok(pipeline::create(&PIPE, inputs.callables()?).into())
    }
}
