use crate::curried::stage::{Callback, Entry, Flow, Stage, keys};
use crate::engine::{Input, Inputs, Outcome, state};
use crate::functions::inputs::FUNCTION;

state! {
    pub struct KeyBy {
        function: Callback,
    }
}

impl Stage for KeyBy {
    const NAME: &str = "key_by";
    const INPUTS: &[Input] = &[FUNCTION];
    const DROPS_KEYS: bool = true;
    type Progress = ();

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { function: inputs.callback(0)? })
    }

    #[inline(always)]
    fn accept(&self, _: &mut (), entry: &mut impl Entry) -> Outcome<Flow> {
        let key = self.function.verdict_on(entry)?;
        entry.set_key(keys::of(self, &key)?.into());
        Ok(Flow::Pass)
    }

    fn callback(&self) -> Option<&Callback> {
        Some(&self.function)
    }

    fn least_results(&self, items: usize) -> usize {
        items
    }
}
