use crate::curried::errors;
use crate::curried::stage::{Callback, EntryMut, Flow, Operation, Stage, stage};
use crate::engine::{Cursor, Input, Inputs, Item, Outcome, Type, Value, fields};

stage! {
    pub struct FlatMap {
        /// Without one, each item is itself the iterable.
        function: Option<Callback>,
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
        progress.inner = Some(Cursor::over(&items)?.ok_or_else(|| match self.function {
            Some(_) => errors::result_is_not_iterable(&self.description(), &items),
            None => errors::item_is_not_iterable(&self.description(), &items),
        })?);
        Ok(Flow::Expand)
    }
}

impl Operation for FlatMap {
    const NAME: &str = "flat_map";
    const INPUTS: &[Input] = &[Input::optional("function", Type::OptionalCallable, "null")];

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { function: inputs.optional_callback(0)? })
    }
}

impl Stage for FlatMap {
    const DROPS_KEYS: bool = true;
    const SPARES_SOURCE_KEYS: bool = true;
    type Progress = Progress;

    #[inline(always)]
    fn accept(&self, progress: &mut Progress, entry: &mut impl EntryMut) -> Outcome<Flow> {
        let items = if let Some(function) = &self.function { function.result_for(entry)? } else { entry.take_value() };
        self.enter(progress, items)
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
