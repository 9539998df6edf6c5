use crate::curried::stage::{Callback, End, Entry, Flow, Stage};
use crate::engine::{Input, Inputs, Outcome, Type, state};
use crate::functions::inputs::TEST;

state! {
    pub struct Any {
        test: Callback,
    }
}

impl Stage for Any {
    const NAME: &str = "any";
    const INPUTS: &[Input] = &[TEST];
    const END: Option<End<Self>> = Some((Type::Bool, |_, has_passed| has_passed.into()));
    type Progress = bool;

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { test: inputs.callback(0)? })
    }

    #[inline(always)]
    fn accept(&self, has_passed: &mut bool, entry: &mut impl Entry) -> Outcome<Flow> {
        *has_passed = self.test.passes(entry)?;
        Ok(if *has_passed { Flow::Stop } else { Flow::Skip })
    }

    fn callback(&self) -> Option<&Callback> {
        Some(&self.test)
    }
}
