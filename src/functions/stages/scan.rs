use crate::curried::stage::{Callback, EntryMut, Flow, Operation, Stage, stage};
use crate::engine::{Array, Input, Inputs, Outcome, Part, Value};
use crate::functions::inputs::{FUNCTION, INITIAL};

stage! {
    pub struct Scan {
        function: Callback,
        initial: Value,
    }
}

impl Operation for Scan {
    const NAME: &str = "scan";
    const INPUTS: &[Input] = &[FUNCTION, INITIAL];
    const VALUE_POSITION: usize = 1;

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { function: inputs.callback(0)?, initial: inputs.value(1).clone() })
    }

    fn parts(&self) -> impl IntoIterator<Item = Part<'_>> {
        self.function.parts_with_carry(&self.initial)
    }
}

impl Stage for Scan {
    type Progress = Option<Value>;

    #[inline(always)]
    fn accept(&self, carry: &mut Option<Value>, entry: &mut impl EntryMut) -> Outcome<Flow> {
        let before = carry.take().unwrap_or_else(|| self.initial.clone());
        let after = self.function.result_after(before, entry)?;
        entry.set_value(carry.insert(after).clone());
        Ok(Flow::Pass)
    }

    fn room_for_results(&self, items: usize) -> Array {
        Array::with_room(items)
    }
}
