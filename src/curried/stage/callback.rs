//! Calls a stage's function on an entry, in the fastest way that suits it.

use super::entry::Entry;
use crate::curried::verdict;
use crate::engine::*;

fields! {
    #[derive(Clone)]
    pub struct Callback {
        pub(super) function: Repeated,
    }
}

impl Callback {
    pub fn new(function: Callee) -> Self {
        Self { function: Repeated::new(function) }
    }

    pub fn callee(&self) -> &Callee {
        self.function.callee()
    }

    /// It may use up the value.
    #[inline(always)]
    pub fn result_for(&self, entry: &mut impl Entry) -> Outcome {
        match self.function.as_curried().and_then(|curried| curried.shortcut(entry.value())) {
            Some(result) => Ok(result),
            None => {
                let value = entry.take_value();
                entry.call(&self.function, [value])
            }
        }
    }

    #[inline(always)]
    pub fn result_after(&self, carry: Value, entry: &mut impl Entry) -> Outcome {
        let value = entry.take_value();
        entry.call(&self.function, [carry, value])
    }

    #[inline(always)]
    pub fn passes(&self, entry: &mut impl Entry) -> Outcome<bool> {
        match self.function.as_curried().map(|curried| curried.shortcut(entry.value())) {
            None => Ok(entry.call(&self.function, [entry.value().clone()])?.is_truthy()),
            Some(Some(result)) => Ok(result.is_truthy()),
            Some(None) => verdict::passes(self.callee(), entry.value()),
        }
    }
}
