use crate::curried::stage::{Ending, Entry, Need, Operation, ending};
use crate::engine::{Array, Input, Inputs, Outcome, Type};

ending! {
    pub struct ToList {}
}

impl Operation for ToList {
    const NAME: &str = "to_list";
    const INPUTS: &[Input] = &[];

    fn new(_: &Inputs) -> Outcome<Self> {
        Ok(Self {})
    }
}

impl Ending for ToList {
    const RETURNS: Type = Type::Array;
    type Progress = Array;

    #[inline(always)]
    fn accept(&self, values: &mut Array, entry: &mut impl Entry) -> Outcome<Need> {
        values.extend_list(entry.take_value());
        Ok(Need::More)
    }

    fn result(&self, values: Array) -> Outcome {
        Ok(values.into())
    }
}
