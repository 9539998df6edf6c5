use crate::curried::stage::{Entry, Flow, Operation, Stage, stage};
use crate::engine::{Array, Input, Inputs, Item, Outcome, Part, Type, fields, text};

stage! {
    pub struct Chunk {
        size: usize,
    }
}

/// The size may be far more than there are items.
const MOST_RESERVED: usize = 128;

fields! {
    #[derive(Default)]
    pub struct Progress {
        /// It is never empty.
        values: Option<Array>,
        given: usize,
    }
}

impl Progress {
    fn hand_over(&mut self) -> Option<Item> {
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
    type Progress = Progress;

    #[inline(always)]
    fn accept(&self, progress: &mut Progress, entry: &mut impl Entry) -> Outcome<Flow> {
        let values = progress.values.get_or_insert_with(|| Array::with_room(self.size.min(MOST_RESERVED)));
        values.extend_list(entry.take_value());
        let Some(Item { key, value }) = (values.len() == self.size).then(|| progress.hand_over()).flatten() else {
            return Ok(Flow::Skip);
        };
        entry.set_key(key);
        entry.set_value(value);
        Ok(Flow::Pass)
    }

    fn more(&self, progress: &mut Progress) -> Outcome<Option<Item>> {
        Ok(progress.hand_over())
    }

    fn finish(&self, progress: &mut Progress) -> Outcome<bool> {
        Ok(progress.values.is_some())
    }
}
