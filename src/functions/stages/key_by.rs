use crate::curried::stage::{Callback, EntryMut, Flow, Operation, Stage, keys, stage};
use crate::engine::{Array, Input, Inputs, Outcome};
use crate::functions::inputs::FUNCTION;

stage! {
    pub struct KeyBy {
        function: Callback,
    }
}

impl Operation for KeyBy {
    const NAME: &str = "key_by";
    const INPUTS: &[Input] = &[FUNCTION];

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { function: inputs.callback(0)? })
    }
}

impl Stage for KeyBy {
    const DROPS_KEYS: bool = true;
    type Progress = ();

    #[inline(always)]
    fn accept(&self, _: &mut (), entry: &mut impl EntryMut) -> Outcome<Flow> {
        let key = self.function.verdict_on(entry)?;
        entry.set_key(keys::of(self, &key)?.into());
        Ok(Flow::Pass)
    }

    fn room_for_results(&self, items: usize) -> Array {
        Array::with_room(items)
    }
}
