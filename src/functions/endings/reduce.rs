use crate::curried::stage::{Callback, Ending, Entry, Need, Operation, ending};
use crate::engine::{Input, Inputs, Outcome, Part, Value};
use crate::functions::inputs::{FUNCTION, INITIAL};

ending! {
    pub struct Reduce {
        function: Callback,
        initial: Value,
    }
}

impl Operation for Reduce {
    const NAME: &str = "reduce";
    const INPUTS: &[Input] = &[FUNCTION, INITIAL];
    const VALUE_POSITION: usize = 1;

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { function: inputs.callback(0)?, initial: inputs.value(1).clone() })
    }

    fn parts(&self) -> impl IntoIterator<Item = Part<'_>> {
        self.function.parts_with_carry(&self.initial)
    }
}

impl Ending for Reduce {
    type Progress = Option<Value>;

    /// The carry is moved into each call, so the function is its only owner and can add to it in place.
    #[inline(always)]
    fn accept(&self, carry: &mut Option<Value>, entry: &mut impl Entry) -> Outcome<Need> {
        let before = carry.take().unwrap_or_else(|| self.initial.clone());
        let _none = carry.replace(self.function.result_after(before, entry)?);
        Ok(Need::More)
    }

    fn result(&self, carry: Option<Value>) -> Outcome {
        Ok(carry.unwrap_or_else(|| self.initial.clone()))
    }
}
