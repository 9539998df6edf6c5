use crate::curried::stage::{Callback, Ending, Entry, Need, Operation, ending, keys};
use crate::engine::{Array, Input, Inputs, Outcome, Type};
use crate::functions::inputs::FUNCTION;

ending! {
    pub struct GroupBy {
        function: Callback,
    }
}

impl Operation for GroupBy {
    const NAME: &str = "group_by";
    const INPUTS: &[Input] = &[FUNCTION];

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { function: inputs.callback(0)? })
    }
}

impl Ending for GroupBy {
    const RETURNS: Type = Type::Array;
    type Progress = Array;

    #[inline(always)]
    fn accept(&self, groups: &mut Array, entry: &mut impl Entry) -> Outcome<Need> {
        let group = self.function.verdict_on(entry)?;
        groups.extend_list_at(keys::of(self, &group)?, entry.take_value());
        Ok(Need::More)
    }

    fn result(&self, groups: Array) -> Outcome {
        Ok(groups.into())
    }
}
