use crate::curried::stage::{EntryMut, Flow, Operation, Stage, stage};
use crate::engine::{Array, Input, Inputs, Outcome, Part, Type, text};

stage! {
    pub struct Take {
        count: usize,
    }
}

impl Operation for Take {
    const NAME: &str = "take";
    const INPUTS: &[Input] = &[Input::required("count", Type::Int)];

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { count: inputs.count(0, 0, usize::MAX)? })
    }

    fn parts(&self) -> impl IntoIterator<Item = Part<'_>> {
        [Part::Word(text![self.count])]
    }
}

impl Stage for Take {
    type Progress = usize;

    fn accept(&self, taken: &mut usize, _: &mut impl EntryMut) -> Outcome<Flow> {
        *taken += 1;
        Ok(if *taken == self.count { Flow::PassLast } else { Flow::Pass })
    }

    fn wants_nothing(&self) -> bool {
        self.count == 0
    }

    fn room_for_results(&self, items: usize) -> Array {
        Array::with_room(self.count.min(items))
    }
}
