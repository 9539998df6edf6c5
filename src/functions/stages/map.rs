use crate::curried::stage::{Callback, EntryMut, Flow, Operation, Stage, stage};
use crate::engine::{Array, Input, Inputs, Outcome};
use crate::functions::inputs::FUNCTION;

stage! {
    pub struct Map {
        function: Callback,
    }
}

impl Operation for Map {
    const NAME: &str = "map";
    const INPUTS: &[Input] = &[FUNCTION];

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { function: inputs.callback(0)? })
    }
}

impl Stage for Map {
    type Progress = ();

    #[inline(always)]
    fn accept(&self, _: &mut (), entry: &mut impl EntryMut) -> Outcome<Flow> {
        let result = self.function.result_for(entry)?;
        entry.set_value(result);
        Ok(Flow::Pass)
    }

    fn room_for_results(&self, items: usize) -> Array {
        Array::with_room(items)
    }
}
