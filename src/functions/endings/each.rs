use crate::curried::stage::{Callback, Ending, Entry, Need, Operation, ending};
use crate::engine::{Input, Inputs, Outcome, Type, Value};
use crate::functions::inputs::FUNCTION;

ending! {
    pub struct Each {
        function: Callback,
    }
}

impl Operation for Each {
    const NAME: &str = "each";
    const INPUTS: &[Input] = &[FUNCTION];

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { function: inputs.callback(0)? })
    }
}

impl Ending for Each {
    const RETURNS: Type = Type::Null;
    type Progress = ();

    /// As a verdict, because a curry that only returns its next step has done none of the work.
    #[inline(always)]
    fn accept(&self, _: &mut (), entry: &mut impl Entry) -> Outcome<Need> {
        self.function.verdict_on(entry).and(Ok(Need::More))
    }

    fn result(&self, _: ()) -> Outcome {
        Ok(Value::NULL)
    }
}
