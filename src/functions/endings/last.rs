use super::first::{DEFAULT, test_and_default};
use crate::curried::stage::{Callback, Ending, Entry, Need, Operation, ending};
use crate::engine::{Input, Inputs, Outcome, Part, Value};
use crate::functions::inputs::OPTIONAL_TEST;

ending! {
    pub struct Last {
        test: Option<Callback>,
        default: Value,
    }
}

impl Operation for Last {
    const NAME: &str = "last";
    const INPUTS: &[Input] = &[OPTIONAL_TEST, DEFAULT];

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { test: inputs.optional_callback(0)?, default: inputs.value(1).clone() })
    }

    fn parts(&self) -> impl IntoIterator<Item = Part<'_>> {
        test_and_default(&self.test, &self.default)
    }
}

impl Ending for Last {
    type Progress = Option<Value>;

    #[inline(always)]
    fn accept(&self, found: &mut Option<Value>, entry: &mut impl Entry) -> Outcome<Need> {
        let passes = if let Some(test) = &self.test { test.passes(entry)? } else { true };
        if passes {
            *found = Some(entry.take_value());
        }
        Ok(Need::More)
    }

    fn result(&self, found: Option<Value>) -> Outcome {
        Ok(found.unwrap_or_else(|| self.default.clone()))
    }
}
