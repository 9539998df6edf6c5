use crate::curried::stage::{EntryMut, Flow, Operation, Stage, stage};
use crate::engine::{Array, Input, Inputs, Outcome};

stage! {
    pub struct Keys {}
}

impl Operation for Keys {
    const NAME: &str = "keys";
    const INPUTS: &[Input] = &[];

    fn new(_: &Inputs) -> Outcome<Self> {
        Ok(Self {})
    }

    fn reads_keys(&self) -> bool {
        true
    }
}

impl Stage for Keys {
    const DROPS_KEYS: bool = true;
    type Progress = usize;

    #[inline(always)]
    fn accept(&self, given: &mut usize, entry: &mut impl EntryMut) -> Outcome<Flow> {
        entry.set_value(entry.key());
        entry.set_key((*given as i64).into());
        *given += 1;
        Ok(Flow::Pass)
    }

    fn room_for_results(&self, items: usize) -> Array {
        Array::with_room(items)
    }
}
