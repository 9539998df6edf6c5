use crate::curried::stage::{End, Entry, Flow, Stage};
use crate::engine::{Array, Input, Inputs, Outcome, Type, state};

state! {
    pub struct ToList {}
}

impl Stage for ToList {
    const NAME: &str = "to_list";
    const INPUTS: &[Input] = &[];
    const END: Option<End<Self>> = Some((Type::Array, |_, values| values.into()));
    type Progress = Array;

    fn new(_: &Inputs) -> Outcome<Self> {
        Ok(Self {})
    }

    #[inline(always)]
    fn accept(&self, values: &mut Array, entry: &mut impl Entry) -> Outcome<Flow> {
        values.extend_list(entry.take_value());
        Ok(Flow::Skip)
    }
}
