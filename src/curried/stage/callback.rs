//! Calls a stage's function in the fastest way that suits it. Where there is none, a value stands for itself.

use std::borrow::Cow;

use crate::curried::verdict;
use crate::engine::*;

pub struct Callback<'a, 'b> {
    function: Option<&'a Callee>,
    curried: Option<Function<'a>>,
    /// Only over an array, where the whole pass is one call.
    repeated: Option<&'b mut Repeated<'a, 1>>,
}

impl<'a, 'b> Callback<'a, 'b> {
    #[inline(always)]
    pub(super) fn new(function: Option<&'a Callee>, repeated: Option<&'b mut Repeated<'a, 1>>) -> Self {
        Self { function, curried: function.and_then(Callee::as_curried), repeated }
    }

    /// The value is used up, so that the function can be its only owner.
    #[inline(always)]
    pub fn result_for(&mut self, value: &mut Cow<Value>) -> Outcome {
        if let Cow::Borrowed(value) = value
            && let Some(result) = self.shortcut(value)
        {
            return Ok(result);
        }
        self.call(match value {
            Cow::Owned(value) => value.take(),
            Cow::Borrowed(value) => Value::clone(value),
        })
    }

    #[inline(always)]
    pub fn passes(&mut self, value: &Value) -> Outcome<bool> {
        match (self.function, self.shortcut(value)) {
            (None, _) => Ok(value.is_truthy()),
            (_, Some(result)) => Ok(result.is_truthy()),
            (Some(test), None) if self.curried.is_some() => verdict::passes(test, value),
            _ => Ok(self.call(value.clone())?.is_truthy()),
        }
    }

    #[inline(always)]
    fn shortcut(&self, value: &Value) -> Option<Value> {
        self.curried?.shortcut(value)
    }

    #[inline(always)]
    fn call(&mut self, value: Value) -> Outcome {
        match (&mut self.repeated, self.function) {
            (Some(repeated), _) => repeated.call([value]),
            (None, Some(function)) => function.call_one(value, Purpose::Intermediate),
            (None, None) => Ok(value),
        }
    }
}
