use crate::curried::stage::{Callback, End, Entry, Flow, Stage};
use crate::engine::{Input, Inputs, Outcome, Part, Secrecy, Shown, Type, Value, View, state, text};

state! {
    pub struct First {
        test: Option<Callback>,
        default: Value,
    }
}

impl Stage for First {
    const NAME: &str = "first";
    const INPUTS: &[Input] =
        &[Input::optional("test", Type::OptionalCallable, "null"), Input::optional("default", Type::Mixed, "null")];
    const END: Option<End<Self>> =
        Some((Type::Undeclared, |this, found| found.unwrap_or_else(|| this.default.clone())));
    type Progress = Option<Value>;

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { test: inputs.optional_callback(0)?, default: inputs.value(1).clone() })
    }

    #[inline(always)]
    fn accept(&self, found: &mut Option<Value>, entry: &mut impl Entry) -> Outcome<Flow> {
        if let Some(test) = &self.test
            && !test.passes(entry)?
        {
            return Ok(Flow::Skip);
        }
        *found = Some(entry.take_value());
        Ok(Flow::Stop)
    }

    fn callback(&self) -> Option<&Callback> {
        self.test.as_ref()
    }

    fn parts(&self) -> impl IntoIterator<Item = Part<'_>> {
        let default = (!matches!(self.default.view(), View::Null))
            .then(|| Shown { label: Some(text!["default"]), ..Shown::new(&self.default, Secrecy::Public) });
        self.test.iter().map(|test| Part::Callee(test.callee())).chain(default.map(Part::Value))
    }
}
