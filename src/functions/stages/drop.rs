use crate::curried::stage::{EntryMut, Flow, Operation, Stage, stage};
use crate::engine::{Input, Inputs, Outcome, Part, Type, text};

stage! {
    pub struct DropFirst {
        count: usize,
    }
}

impl Operation for DropFirst {
    const NAME: &str = "drop";
    const INPUTS: &[Input] = &[Input::required("count", Type::Int)];

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { count: inputs.count(0, 0, usize::MAX)? })
    }

    fn parts(&self) -> impl IntoIterator<Item = Part<'_>> {
        [Part::Word(text![self.count])]
    }
}

impl Stage for DropFirst {
    type Progress = usize;

    fn accept(&self, seen: &mut usize, _: &mut impl EntryMut) -> Outcome<Flow> {
        *seen += 1;
        Ok(if *seen > self.count { Flow::Pass } else { Flow::Skip })
    }
}
