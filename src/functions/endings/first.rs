use crate::curried::stage::{Callback, Ending, Entry, Need, Operation, ending};
use crate::engine::{Input, Inputs, Outcome, Part, Secrecy, Shown, Type, Value, View, text};

ending! {
    pub struct First {
        test: Option<Callback>,
        default: Value,
    }
}

impl Operation for First {
    const NAME: &str = "first";
    const INPUTS: &[Input] =
        &[Input::optional("test", Type::OptionalCallable, "null"), Input::optional("default", Type::Mixed, "null")];

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { test: inputs.optional_callback(0)?, default: inputs.value(1).clone() })
    }

    fn parts(&self) -> impl IntoIterator<Item = Part<'_>> {
        let default = (!matches!(self.default.view(), View::Null))
            .then(|| Shown { label: Some(text!["default"]), ..Shown::new(&self.default, Secrecy::Public) });
        self.test.iter().map(|test| Part::Callee(test.callee())).chain(default.map(Part::Value))
    }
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
