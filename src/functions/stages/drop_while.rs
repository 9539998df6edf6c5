use crate::curried::stage::{Callback, EntryMut, Flow, Operation, Stage, stage};
use crate::engine::{Input, Inputs, Outcome};
use crate::functions::inputs::TEST;

stage! {
    pub struct DropWhile {
        test: Callback,
    }
}

impl Operation for DropWhile {
    const NAME: &str = "drop_while";
    const INPUTS: &[Input] = &[TEST];

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { test: inputs.callback(0)? })
    }
}

impl Stage for DropWhile {
    type Progress = bool;

    #[inline(always)]
    fn accept(&self, has_failed: &mut bool, entry: &mut impl EntryMut) -> Outcome<Flow> {
        *has_failed = *has_failed || !self.test.passes(entry)?;
        Ok(if *has_failed { Flow::Pass } else { Flow::Skip })
    }
}
