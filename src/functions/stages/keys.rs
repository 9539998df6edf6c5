use crate::curried::stage::{Entry, Flow, Stage};
use crate::engine::{Input, Inputs, Outcome, state};

state! {
    pub struct Keys {}
}

impl Stage for Keys {
    const NAME: &str = "keys";
    const INPUTS: &[Input] = &[];
    const DROPS_KEYS: bool = true;
    type Progress = usize;

    fn new(_: &Inputs) -> Outcome<Self> {
        Ok(Self {})
    }

    #[inline(always)]
    fn accept(&self, given: &mut usize, entry: &mut impl Entry) -> Outcome<Flow> {
        entry.set_value(entry.key());
        entry.set_key((*given as i64).into());
        *given += 1;
        Ok(Flow::Pass)
    }

    fn reads_keys(&self) -> bool {
        true
    }

    fn least_results(&self, items: usize) -> usize {
        items
    }
}
