use crate::curried::stage::{EntryMut, Flow, Operation, Stage, stage};
use crate::engine::{Array, Input, Inputs, Item, Outcome, Part, Type, fields, text};

stage! {
    pub struct Chunk {
        size: usize,
    }
}

/// The size may be far more than there are items.
const MOST_RESERVED: usize = 128;

fields! {
    /// The list that is being filled.
    #[derive(Default)]
    pub struct Batch {
        /// It is never empty.
        pub values: Option<Array>,
        given: usize,
    }
}

impl Batch {
    pub fn hand_over(&mut self) -> Option<Item> {
        let value = self.values.take()?.into();
        self.given += 1;
        Some(Item { key: (self.given as i64 - 1).into(), value })
    }
}

impl Operation for Chunk {
    const NAME: &str = "chunk";
    const INPUTS: &[Input] = &[Input::required("size", Type::Int)];

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { size: inputs.count(0, 1, usize::MAX)? })
    }

    fn parts(&self) -> impl IntoIterator<Item = Part<'_>> {
        [Part::Word(text![self.size])]
    }
}

impl Stage for Chunk {
    const DROPS_KEYS: bool = true;
    type Progress = Batch;

    #[inline(always)]
    fn accept(&self, batch: &mut Batch, entry: &mut impl EntryMut) -> Outcome<Flow> {
        // Each group of `group_by` has a first batch, and few may fill it.
        let room = if batch.given == 0 { 0 } else { self.size.min(MOST_RESERVED) };
        let values = batch.values.get_or_insert_with(|| Array::with_room(room));
        values.extend_list(entry.take_value());
        let Some(Item { key, value }) = (values.len() == self.size).then(|| batch.hand_over()).flatten() else {
            return Ok(Flow::Skip);
        };
        entry.set_key(key);
        entry.set_value(value);
        Ok(Flow::Pass)
    }

    fn more(&self, batch: &mut Batch) -> Outcome<Option<Item>> {
        Ok(batch.hand_over())
    }

    fn finish(&self, batch: &mut Batch) -> Outcome<bool> {
        Ok(batch.values.is_some())
    }
}
