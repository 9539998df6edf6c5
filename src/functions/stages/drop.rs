use crate::curried::stage::{Entry, Flow, Stage};
use crate::engine::{Input, Inputs, Outcome, Part, Type, state, text};

state! {
    pub struct DropFirst {
        count: usize,
    }
}

impl Stage for DropFirst {
    const NAME: &str = "drop";
    const INPUTS: &[Input] = &[Input::required("count", Type::Int)];
    type Progress = usize;

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { count: inputs.count(0, 0, usize::MAX)? })
    }

    fn accept(&self, seen: &mut usize, _: &mut impl Entry) -> Outcome<Flow> {
        *seen += 1;
        Ok(if *seen > self.count { Flow::Pass } else { Flow::Skip })
    }

    fn parts(&self) -> impl IntoIterator<Item = Part<'_>> {
        [Part::Word(text![self.count])]
    }
}
