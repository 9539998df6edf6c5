use crate::curried::stage::{self, Callback, Entry, Flow, Stage};
use crate::engine::*;
use crate::functions::inputs::FUNCTION;

state! {
    pub struct Map {
        function: Callee,
    }
}

impl Builtin for Map {
    const NAME: &str = "map";
    const INPUTS: &[Input] = &[FUNCTION];

    fn run(inputs: Inputs) -> Outcome {
        stage::create(Self { function: inputs.callable(0)? })
    }
}

impl Stage for Map {
    type Progress = ();

    #[inline(always)]
    fn accept(&self, _: &mut (), function: &mut Callback, entry: &mut Entry) -> Outcome<Flow> {
        let result = function.result_for(&mut entry.value)?;
        entry.replace_used_value(result);
        Ok(Flow::Pass)
    }

    fn callback(&self) -> Option<&Callee> {
        Some(&self.function)
    }

    fn least_results(&self, items: usize) -> usize {
        items
    }
}
