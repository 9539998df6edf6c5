use crate::curried::stage::{Callback, EntryMut, Flow, Operation, Stage, stage};
use crate::engine::{Input, Inputs, Outcome};
use crate::functions::inputs::OPTIONAL_TEST;

stage! {
    pub struct Filter {
        /// Without one, the truthy values pass.
        test: Option<Callback>,
    }
}

impl Operation for Filter {
    const NAME: &str = "filter";
    const INPUTS: &[Input] = &[OPTIONAL_TEST];

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { test: inputs.optional_callback(0)? })
    }
}

impl Stage for Filter {
    type Progress = ();

    #[inline(always)]
    fn accept(&self, _: &mut (), entry: &mut impl EntryMut) -> Outcome<Flow> {
        let passes = if let Some(test) = &self.test { test.passes(entry)? } else { entry.value().is_truthy() };
        Ok(if passes { Flow::Pass } else { Flow::Skip })
    }
}
