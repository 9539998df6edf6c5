use crate::curried::errors;
use crate::curried::stage::{Callback, Entry, Flow, Operation, Stage, stage};
use crate::engine::{Cursor, Input, Inputs, Item, Outcome, Value, fields};
use crate::functions::inputs::FUNCTION;

stage! {
    pub struct FlatMap {
        function: Callback,
    }
}

fields! {
    #[derive(Default)]
    pub struct Progress {
        /// In the function's latest result.
        inner: Option<Cursor>,
        given: usize,
    }
}

impl FlatMap {
    #[inline(never)]
    fn enter(&self, progress: &mut Progress, items: Value) -> Outcome<Flow> {
        progress.inner =
            Some(Cursor::over(&items)?.ok_or_else(|| errors::result_is_not_iterable(&self.description(), &items))?);
        Ok(Flow::Expand)
    }
}

impl Operation for FlatMap {
    const NAME: &str = "flat_map";
    const INPUTS: &[Input] = &[FUNCTION];

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { function: inputs.callback(0)? })
    }
}

impl Stage for FlatMap {
    const DROPS_KEYS: bool = true;
    const SPARES_SOURCE_KEYS: bool = true;
    type Progress = Progress;

    #[inline(always)]
    fn accept(&self, progress: &mut Progress, entry: &mut impl Entry) -> Outcome<Flow> {
        self.enter(progress, self.function.result_for(entry)?)
    }

    fn more(&self, progress: &mut Progress) -> Outcome<Option<Item>> {
        let mut item = Item::default();
        if !progress.inner.as_mut().map_or(Ok(false), |inner| inner.next(&mut item, false))? {
            progress.inner = None;
            return Ok(None);
        }
        progress.given += 1;
        Ok(Some(Item { key: (progress.given as i64 - 1).into(), ..item }))
    }
}
