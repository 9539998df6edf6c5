use crate::curried::stage::{Callback, Ending, Entry, Need, Operation, ending};
use crate::engine::{Input, Inputs, Outcome, Type};
use crate::functions::inputs::OPTIONAL_TEST;

ending! {
    pub struct Counted {
        test: Option<Callback>,
    }
}

impl Operation for Counted {
    const NAME: &str = "counted";
    const INPUTS: &[Input] = &[OPTIONAL_TEST];

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { test: inputs.optional_callback(0)? })
    }
}

impl Ending for Counted {
    const RETURNS: Type = Type::Int;
    type Progress = i64;

    #[inline(always)]
    fn accept(&self, count: &mut i64, entry: &mut impl Entry) -> Outcome<Need> {
        *count += i64::from(if let Some(test) = &self.test { test.passes(entry)? } else { true });
        Ok(Need::More)
    }

    fn result(&self, count: i64) -> Outcome {
        Ok(count.into())
    }
}
