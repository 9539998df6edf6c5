//! `compose` and `pipe`.

use super::inputs::FUNCTIONS;
use crate::curried::pipeline::{self, Written};
use crate::engine::builtin;

builtin!(Compose, "compose", &[FUNCTIONS], CurriedFunction, |mut inputs| Ok(pipeline::create(
    Written::LastToFirst,
    inputs.callables(0)?
)
.into()));
builtin!(Pipe, "pipe", &[FUNCTIONS], CurriedFunction, |mut inputs| Ok(pipeline::create(
    Written::FirstToLast,
    inputs.callables(0)?
)
.into()));
