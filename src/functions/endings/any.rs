use crate::curried::stage::{Callback, Ending, Entry, Need, Operation, ending};
use crate::engine::{Input, Inputs, Outcome, Type};
use crate::functions::inputs::TEST;

ending! {
    pub struct Any {
        test: Callback,
    }
}

impl Operation for Any {
    const NAME: &str = "any";
    const INPUTS: &[Input] = &[TEST];

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { test: inputs.callback(0)? })
    }
}

impl Ending for Any {
    const RETURNS: Type = Type::Bool;
    type Progress = bool;

    #[inline(always)]
    fn accept(&self, has_passed: &mut bool, entry: &mut impl Entry) -> Outcome<Need> {
        *has_passed = self.test.passes(entry)?;
        Ok(if *has_passed { Need::Enough } else { Need::More })
    }

    fn result(&self, has_passed: bool) -> Outcome {
        Ok(has_passed.into())
    }
}
