use crate::curried::stage::{Callback, End, Entry, Flow, Stage};
use crate::engine::{Input, Inputs, Outcome, Part, Secrecy, Shown, Type, Value, state};
use crate::functions::inputs::FUNCTION;

state! {
    pub struct Reduce {
        function: Callback,
        initial: Value,
    }
}

impl Stage for Reduce {
    const NAME: &str = "reduce";
    const INPUTS: &[Input] = &[FUNCTION, Input::optional("initial", Type::Mixed, "null").sensitive()];
    const END: Option<End<Self>> =
        Some((Type::Undeclared, |this, carry| carry.unwrap_or_else(|| this.initial.clone())));
    const VALUE_POSITION: usize = 1;
    type Progress = Option<Value>;

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { function: inputs.callback(0)?, initial: inputs.value(1).clone() })
    }

    /// The carry is moved into each call, so the function is its only owner and can add to it in place.
    #[inline(always)]
    fn accept(&self, carry: &mut Option<Value>, entry: &mut impl Entry) -> Outcome<Flow> {
        let before = carry.take().unwrap_or_else(|| self.initial.clone());
        let _none = carry.replace(self.function.result_after(before, entry)?);
        Ok(Flow::Skip)
    }

    fn callback(&self) -> Option<&Callback> {
        Some(&self.function)
    }

    fn parts(&self) -> impl IntoIterator<Item = Part<'_>> {
        let secrecy = Secrecy::of(self.function.callee().signature().is_sensitive_at(0));
        [Part::Callee(self.function.callee()), Part::Value(Shown::new(&self.initial, secrecy))]
    }
}
