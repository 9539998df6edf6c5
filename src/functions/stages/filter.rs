use crate::curried::stage::{Callback, Entry, Flow, Stage};
use crate::engine::{Input, Inputs, Outcome, Type, state};

state! {
    pub struct Filter {
        /// Without one, the truthy values pass.
        test: Option<Callback>,
    }
}

impl Stage for Filter {
    const NAME: &str = "filter";
    const INPUTS: &[Input] = &[Input::optional("test", Type::OptionalCallable, "null")];
    type Progress = ();

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { test: inputs.optional_callback(0)? })
    }

    #[inline(always)]
    fn accept(&self, _: &mut (), entry: &mut impl Entry) -> Outcome<Flow> {
        let passes = if let Some(test) = &self.test { test.passes(entry)? } else { entry.value().is_truthy() };
        Ok(if passes { Flow::Pass } else { Flow::Skip })
    }

    fn callback(&self) -> Option<&Callback> {
        self.test.as_ref()
    }
}
