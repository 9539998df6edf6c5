use crate::curried::stage::{self, Callback, Entry, Flow, Stage};
use crate::engine::*;

state! {
    pub struct Filter {
        /// Without one, the truthy values pass.
        test: Option<Callee>,
    }
}

impl Builtin for Filter {
    const NAME: &str = "filter";
    const INPUTS: &[Input] = &[Input::optional("test", Type::OptionalCallable, "null")];

    fn run(inputs: Inputs) -> Outcome {
        stage::create(Self { test: inputs.optional_callable(0)? })
    }
}

impl Stage for Filter {
    type Progress = ();

    #[inline(always)]
    fn accept(&self, _: &mut (), test: &mut Callback, entry: &mut Entry) -> Outcome<Flow> {
        Ok(if test.passes(&entry.value)? { Flow::Pass } else { Flow::Skip })
    }

    fn callback(&self) -> Option<&Callee> {
        self.test.as_ref()
    }
}
