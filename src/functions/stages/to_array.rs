use crate::curried::stage::{End, Entry, Flow, Stage, keys};
use crate::engine::{Array, Input, Inputs, Outcome, Type, state};

state! {
    pub struct ToArray {}
}

impl Stage for ToArray {
    const NAME: &str = "to_array";
    const INPUTS: &[Input] = &[];
    const END: Option<End<Self>> = Some((Type::Array, |_, array| array.into()));
    type Progress = Array;

    fn new(_: &Inputs) -> Outcome<Self> {
        Ok(Self {})
    }

    #[inline(always)]
    fn accept(&self, array: &mut Array, entry: &mut impl Entry) -> Outcome<Flow> {
        let given = entry.key();
        let key = keys::of(self, &given)?;
        if array.append(key, entry.take_value()) {
            Ok(Flow::Skip)
        } else {
            Err(keys::repeated(self, key, "to_list() to keep every value"))
        }
    }

    fn reads_keys(&self) -> bool {
        true
    }
}
