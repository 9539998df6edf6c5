use crate::curried::stage::{Ending, Entry, Need, Operation, ending, keys};
use crate::engine::{Array, Input, Inputs, Outcome, Type};

ending! {
    pub struct ToArray {}
}

impl Operation for ToArray {
    const NAME: &str = "to_array";
    const INPUTS: &[Input] = &[];

    fn new(_: &Inputs) -> Outcome<Self> {
        Ok(Self {})
    }

    fn reads_keys(&self) -> bool {
        true
    }
}

impl Ending for ToArray {
    const RETURNS: Type = Type::Array;
    type Progress = Array;

    #[inline(always)]
    fn accept(&self, array: &mut Array, entry: &mut impl Entry) -> Outcome<Need> {
        let given = entry.key();
        let key = keys::of(self, &given)?;
        if array.append(key, entry.take_value()) {
            Ok(Need::More)
        } else {
            Err(keys::repeated(self, key, "to_list() to keep every value"))
        }
    }

    fn result(&self, array: Array) -> Outcome {
        Ok(array.into())
    }
}
