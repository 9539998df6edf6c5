use crate::curried::stage::{Callback, EntryMut, Flow, Operation, Stage, stage};
use crate::engine::{Input, Inputs, Outcome};
use crate::functions::inputs::TEST;

stage! {
    pub struct TakeWhile {
        test: Callback,
    }
}

impl Operation for TakeWhile {
    const NAME: &str = "take_while";
    const INPUTS: &[Input] = &[TEST];

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { test: inputs.callback(0)? })
    }
}

impl Stage for TakeWhile {
    type Progress = ();

    #[inline(always)]
    fn accept(&self, _: &mut (), entry: &mut impl EntryMut) -> Outcome<Flow> {
        Ok(if self.test.passes(entry)? { Flow::Pass } else { Flow::Stop })
    }
}
