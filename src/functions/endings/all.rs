use crate::curried::stage::{Callback, Ending, Entry, Need, Operation, ending};
use crate::engine::{Input, Inputs, Outcome, Type};
use crate::functions::inputs::TEST;

ending! {
    pub struct All {
        test: Callback,
    }
}

impl Operation for All {
    const NAME: &str = "all";
    const INPUTS: &[Input] = &[TEST];

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { test: inputs.callback(0)? })
    }
}

impl Ending for All {
    const RETURNS: Type = Type::Bool;
    type Progress = bool;

    #[inline(always)]
    fn accept(&self, has_failed: &mut bool, entry: &mut impl Entry) -> Outcome<Need> {
        *has_failed = !self.test.passes(entry)?;
        Ok(if *has_failed { Need::Enough } else { Need::More })
    }

    fn result(&self, has_failed: bool) -> Outcome {
        Ok((!has_failed).into())
    }
}
