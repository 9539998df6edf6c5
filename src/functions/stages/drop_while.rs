use crate::curried::stage::{Callback, Entry, Flow, Stage};
use crate::engine::{Input, Inputs, Outcome, state};
use crate::functions::inputs::TEST;

state! {
    pub struct DropWhile {
        test: Callback,
    }
}

impl Stage for DropWhile {
    const NAME: &str = "drop_while";
    const INPUTS: &[Input] = &[TEST];
    type Progress = bool;

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { test: inputs.callback(0)? })
    }

    #[inline(always)]
    fn accept(&self, has_failed: &mut bool, entry: &mut impl Entry) -> Outcome<Flow> {
        *has_failed = *has_failed || !self.test.passes(entry)?;
        Ok(if *has_failed { Flow::Pass } else { Flow::Skip })
    }

    fn callback(&self) -> Option<&Callback> {
        Some(&self.test)
    }
}
