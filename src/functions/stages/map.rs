use crate::curried::stage::{Callback, Entry, Flow, Stage};
use crate::engine::{Input, Inputs, Outcome, state};
use crate::functions::inputs::FUNCTION;

state! {
    pub struct Map {
        function: Callback,
    }
}

impl Stage for Map {
    const NAME: &str = "map";
    const INPUTS: &[Input] = &[FUNCTION];
    type Progress = ();

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { function: inputs.callback(0)? })
    }

    #[inline(always)]
    fn accept(&self, _: &mut (), entry: &mut impl Entry) -> Outcome<Flow> {
        let result = self.function.result_for(entry)?;
        entry.set_value(result);
        Ok(Flow::Pass)
    }

    fn callback(&self) -> Option<&Callback> {
        Some(&self.function)
    }

    fn least_results(&self, items: usize) -> usize {
        items
    }
}
