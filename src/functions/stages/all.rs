use crate::curried::stage::{Callback, End, Entry, Flow, Stage};
use crate::engine::{Input, Inputs, Outcome, Type, state};
use crate::functions::inputs::TEST;

state! {
    pub struct All {
        test: Callback,
    }
}

impl Stage for All {
    const NAME: &str = "all";
    const INPUTS: &[Input] = &[TEST];
    const END: Option<End<Self>> = Some((Type::Bool, |_, has_failed| (!has_failed).into()));
    type Progress = bool;

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { test: inputs.callback(0)? })
    }

    #[inline(always)]
    fn accept(&self, has_failed: &mut bool, entry: &mut impl Entry) -> Outcome<Flow> {
        *has_failed = !self.test.passes(entry)?;
        Ok(if *has_failed { Flow::Stop } else { Flow::Skip })
    }

    fn callback(&self) -> Option<&Callback> {
        Some(&self.test)
    }
}
