use crate::curried::stage::{Callback, Ending, Entry, Need, Operation, ending};
use crate::engine::{Input, Inputs, Outcome, Part, Secrecy, Shown, Type, Value, text};
use crate::functions::inputs::OPTIONAL_TEST;

pub const DEFAULT: Input = Input::optional("default", Type::Mixed, "null");

ending! {
    pub struct First {
        test: Option<Callback>,
        default: Value,
    }
}

impl Operation for First {
    const NAME: &str = "first";
    const INPUTS: &[Input] = &[OPTIONAL_TEST, DEFAULT];

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { test: inputs.optional_callback(0)?, default: inputs.value(1).clone() })
    }

    fn parts(&self) -> impl IntoIterator<Item = Part<'_>> {
        test_and_default(&self.test, &self.default)
    }
}

pub fn test_and_default<'a>(test: &'a Option<Callback>, default: &Value) -> impl Iterator<Item = Part<'a>> + use<'a> {
    let shown =
        (!default.is_null()).then(|| Shown { label: Some(text!["default"]), ..Shown::new(default, Secrecy::Public) });
    test.iter().map(|test| Part::Callee(test.callee())).chain(shown.map(Part::Value))
}

impl Ending for First {
    type Progress = Option<Value>;

    #[inline(always)]
    fn accept(&self, found: &mut Option<Value>, entry: &mut impl Entry) -> Outcome<Need> {
        if let Some(test) = &self.test
            && !test.passes(entry)?
        {
            return Ok(Need::More);
        }
        *found = Some(entry.take_value());
        Ok(Need::Enough)
    }

    fn result(&self, found: Option<Value>) -> Outcome {
        Ok(found.unwrap_or_else(|| self.default.clone()))
    }
}
