use crate::curried::stage::{Callback, End, Entry, Flow, Stage, keys};
use crate::engine::{Array, Input, Inputs, Outcome, Type, state};
use crate::functions::inputs::FUNCTION;

state! {
    pub struct GroupBy {
        function: Callback,
    }
}

impl Stage for GroupBy {
    const NAME: &str = "group_by";
    const INPUTS: &[Input] = &[FUNCTION];
    const END: Option<End<Self>> = Some((Type::Array, |_, groups| groups.into()));
    type Progress = Array;

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { function: inputs.callback(0)? })
    }

    #[inline(always)]
    fn accept(&self, groups: &mut Array, entry: &mut impl Entry) -> Outcome<Flow> {
        let group = self.function.verdict_on(entry)?;
        groups.extend_list_at(keys::of(self, &group)?, entry.take_value());
        Ok(Flow::Skip)
    }

    fn callback(&self) -> Option<&Callback> {
        Some(&self.function)
    }
}
