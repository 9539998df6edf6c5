use crate::curried::stage::{Entry, Flow, Stage};
use crate::engine::{Input, Inputs, Outcome, Part, Type, state, text};

state! {
    pub struct Take {
        count: usize,
    }
}

impl Stage for Take {
    const NAME: &str = "take";
    const INPUTS: &[Input] = &[Input::required("count", Type::Int)];
    type Progress = usize;

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { count: inputs.count(0, 0, usize::MAX)? })
    }

    fn accept(&self, taken: &mut usize, _: &mut impl Entry) -> Outcome<Flow> {
        *taken += 1;
        Ok(if *taken == self.count { Flow::PassLast } else { Flow::Pass })
    }

    fn wants_nothing(&self) -> bool {
        self.count == 0
    }

    fn least_results(&self, items: usize) -> usize {
        self.count.min(items)
    }

    fn parts(&self) -> impl IntoIterator<Item = Part<'_>> {
        [Part::Word(text![self.count])]
    }
}
