use crate::curried::stage::{Callback, Entry, Flow, Stage};
use crate::engine::{Input, Inputs, Outcome, state};
use crate::functions::inputs::TEST;

state! {
    pub struct TakeWhile {
        test: Callback,
    }
}

impl Stage for TakeWhile {
    const NAME: &str = "take_while";
    const INPUTS: &[Input] = &[TEST];
    type Progress = ();

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { test: inputs.callback(0)? })
    }

    #[inline(always)]
    fn accept(&self, _: &mut (), entry: &mut impl Entry) -> Outcome<Flow> {
        Ok(if self.test.passes(entry)? { Flow::Pass } else { Flow::Stop })
    }

    fn callback(&self) -> Option<&Callback> {
        Some(&self.test)
    }
}
