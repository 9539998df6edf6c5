//! Calls a stage's function on an entry, in the fastest way that suits it.

use super::entry::Entry;
use super::with_key::WithKey;
use crate::curried::verdict;
use crate::engine::{Args, Callee, Outcome, Purpose, Repeated, Value, fields};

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

    /// The function that `with_key()` has marked, if it is that.
    #[inline(always)]
    fn marked(&self) -> Option<&Callee> {
        Some(&self.function.as_curried()?.as_kind::<WithKey>()?.state().target)
    }

    /// What runs when it is called.
    pub(super) fn target(&self) -> &Callee {
        self.marked().unwrap_or(self.callee())
    }

    pub(super) fn takes_key(&self) -> bool {
        self.marked().is_some()
    }

    /// Whether PHP will refuse to call it with this many arguments.
    pub(super) fn requires_more_than(&self, count: usize) -> bool {
        self.callee().as_curried().is_none() && self.callee().shape().required > count
    }

    /// Whether the value, at this position, or the key behind it goes to a sensitive parameter.
    pub(super) fn is_sensitive_from(&self, position: usize) -> bool {
        (position..=position + usize::from(self.takes_key())).any(|at| self.callee().signature().is_sensitive_at(at))
    }

    /// It may use up the value.
    #[inline(always)]
    pub fn result_for(&self, entry: &mut impl Entry) -> Outcome {
        let Some(curried) = self.function.as_curried() else {
            let value = entry.take_value();
            return entry.call(&self.function, [value]);
        };
        if let Some(result) = curried.call_for_item(entry.value()) {
            return result;
        }
        match self.marked() {
            Some(function) => call_with_key(function, entry.take_value(), entry.key(), Purpose::Intermediate),
            None => self.callee().call_one(entry.take_value(), Purpose::Intermediate),
        }
    }

    /// The same with another argument in front.
    #[inline(always)]
    pub fn result_after(&self, carry: Value, entry: &mut impl Entry) -> Outcome {
        let value = entry.take_value();
        match self.marked() {
            Some(function) => fold_with_key(function, carry, value, entry.key()),
            None => entry.call(&self.function, [carry, value]),
        }
    }

    /// A result that decides something, so that it must not be a step which still waits.
    #[inline(always)]
    pub fn verdict_on(&self, entry: &mut impl Entry) -> Outcome {
        let Some(curried) = self.function.as_curried() else {
            return entry.call(&self.function, [entry.value().clone()]);
        };
        match curried.call_for_item(entry.value()) {
            Some(result) => result,
            None => self.checked_verdict(entry.value().clone(), self.marked().map(|_| entry.key())),
        }
    }

    #[inline(always)]
    pub fn passes(&self, entry: &mut impl Entry) -> Outcome<bool> {
        Ok(self.verdict_on(entry)?.is_truthy())
    }

    #[inline(never)]
    fn checked_verdict(&self, value: Value, key: Option<Value>) -> Outcome {
        verdict::of(|purpose| match self.marked().zip(key) {
            Some((function, key)) => call_with_key(function, value, key, purpose),
            None => self.callee().call_one(value, purpose),
        })
    }
}

#[inline(never)]
fn call_with_key(function: &Callee, value: Value, key: Value, purpose: Purpose) -> Outcome {
    function.call_two(value, key, purpose)
}

#[inline(never)]
fn fold_with_key(function: &Callee, carry: Value, value: Value, key: Value) -> Outcome {
    function.call_placed(Args::positional(&mut [carry, value, key], Purpose::Intermediate))
}
