//! `compose` and `pipe`.

use super::inputs::FUNCTIONS;
use crate::curried::pipeline::{self, Written};
use crate::engine::*;

pub struct Compose;

impl Builtin for Compose {
    const NAME: &str = "compose";
    const INPUTS: &[Input] = &[FUNCTIONS];

    #[inline(always)]
    fn run(mut inputs: Inputs) -> Outcome {
        Ok(pipeline::create(Written::LastToFirst, inputs.callables(0)?).into())
    }
}

pub struct Pipe;

impl Builtin for Pipe {
    const NAME: &str = "pipe";
    const INPUTS: &[Input] = &[FUNCTIONS];

    #[inline(always)]
    fn run(mut inputs: Inputs) -> Outcome {
        Ok(pipeline::create(Written::FirstToLast, inputs.callables(0)?).into())
    }
}
