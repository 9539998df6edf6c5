use crate::curried::errors;
use crate::curried::stage::{self, Callback, Entry, Flow, Stage};
use crate::engine::*;
use crate::functions::inputs::FUNCTION;

state! {
    pub struct FlatMap {
        function: Callee,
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

impl Builtin for FlatMap {
    const NAME: &str = "flat_map";
    const INPUTS: &[Input] = &[FUNCTION];

    fn run(inputs: Inputs) -> Outcome {
        stage::create(Self { function: inputs.callable(0)? })
    }
}

impl FlatMap {
    #[inline(never)]
    fn enter(&self, progress: &mut Progress, items: Value) -> Outcome<Flow> {
        progress.inner =
            Some(Cursor::over(&items)?.ok_or_else(|| errors::result_is_not_iterable(&self.function, &items))?);
        Ok(Flow::Expand)
    }
}

impl Stage for FlatMap {
    type Progress = Progress;
    const DROPS_KEYS: bool = true;

    #[inline(always)]
    fn accept(&self, progress: &mut Progress, function: &mut Callback, entry: &mut Entry) -> Outcome<Flow> {
        self.enter(progress, function.result_for(&mut entry.value)?)
    }

    fn more(&self, progress: &mut Progress) -> Outcome<Option<Item>> {
        let Some(Item { value, .. }) = progress.inner.as_mut().map_or(Ok(None), |inner| inner.next(false))? else {
            progress.inner = None;
            return Ok(None);
        };
        progress.given += 1;
        Ok(Some(Item { key: (progress.given as i64 - 1).into(), value }))
    }

    fn callback(&self) -> Option<&Callee> {
        Some(&self.function)
    }
}
