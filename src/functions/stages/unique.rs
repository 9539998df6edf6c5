use crate::curried::memory::Seen;
use crate::curried::stage::{Callback, EntryMut, Flow, Operation, Stage, stage};
use crate::engine::{Input, Inputs, Outcome, Type};

stage! {
    pub struct Unique {
        by: Option<Callback>,
    }
}

impl Operation for Unique {
    const NAME: &str = "unique";
    const INPUTS: &[Input] = &[Input::optional("by", Type::OptionalCallable, "null")];

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { by: inputs.optional_callback(0)? })
    }
}

impl Stage for Unique {
    type Progress = Seen;

    #[inline(always)]
    fn accept(&self, seen: &mut Seen, entry: &mut impl EntryMut) -> Outcome<Flow> {
        let identity = if let Some(by) = &self.by { by.verdict_on(entry)? } else { entry.value().clone() };
        Ok(if seen.insert(Some(&|| self.description()), identity)? { Flow::Pass } else { Flow::Skip })
    }
}
