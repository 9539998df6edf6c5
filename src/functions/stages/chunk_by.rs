use super::chunk::Batch;
use crate::curried::stage::{Callback, EntryMut, Flow, Operation, Stage, keys, stage};
use crate::engine::{Input, Inputs, Item, Outcome, Value};
use crate::functions::inputs::FUNCTION;

stage! {
    pub struct ChunkBy {
        function: Callback,
    }
}

impl Operation for ChunkBy {
    const NAME: &str = "chunk_by";
    const INPUTS: &[Input] = &[FUNCTION];

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { function: inputs.callback(0)? })
    }
}

impl Stage for ChunkBy {
    const DROPS_KEYS: bool = true;
    /// The list, and the key that its values share.
    type Progress = (Batch, Value);

    #[inline(always)]
    fn accept(&self, (batch, shared): &mut (Batch, Value), entry: &mut impl EntryMut) -> Outcome<Flow> {
        let given = self.function.verdict_on(entry)?;
        let key = keys::of(self, &given)?;
        let mut finished = None;
        if shared.as_key() != Some(key) {
            (finished, *shared) = (batch.hand_over(), key.into());
        }
        batch.values.get_or_insert_default().extend_list(entry.take_value());
        let Some(Item { key, value }) = finished else { return Ok(Flow::Skip) };
        entry.set_key(key);
        entry.set_value(value);
        Ok(Flow::Pass)
    }

    fn more(&self, (batch, _): &mut (Batch, Value)) -> Outcome<Option<Item>> {
        Ok(batch.hand_over())
    }

    fn finish(&self, (batch, _): &mut (Batch, Value)) -> Outcome<bool> {
        Ok(batch.values.is_some())
    }
}
