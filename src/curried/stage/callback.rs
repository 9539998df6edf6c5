//! Calls an operation's function on an item.

use std::cell::Cell;
use std::slice;

use super::entry::Entry;
use super::with_key::WithKey;
use crate::curried::verdict;
use crate::engine::{Args, Callee, Inert, List, Outcome, Part, Purpose, Repeated, Secrecy, Shown, Value, fields};

fields! {
    /// A function that gets an item's value, and its key too if `with_key()` has marked it.
    #[derive(Clone)]
    pub struct Callback {
        pub(super) function: Repeated,
        /// Set from when it throws until the trace is amended, which must know which callback it was.
        has_failed: Cell<bool>,
    }
}

/// Finds the callbacks in a field of an operation.
pub trait Callbacks {
    fn all(&self) -> &[Callback] {
        &[]
    }
}

impl Callbacks for Callback {
    fn all(&self) -> &[Callback] {
        slice::from_ref(self)
    }
}

impl Callbacks for Option<Callback> {
    fn all(&self) -> &[Callback] {
        self.as_slice()
    }
}

impl Callbacks for List<Callback> {
    fn all(&self) -> &[Callback] {
        self
    }
}

impl Callbacks for Value {}
impl Callbacks for Option<usize> {}
impl Callbacks for Option<Repeated> {}
impl Callbacks for List<bool> {}
impl Callbacks for List<(Value, Callee)> {}
impl<T: Inert> Callbacks for T {}

impl Callback {
    pub fn new(function: Callee) -> Self {
        Self { function: Repeated::new(function), has_failed: Cell::new(false) }
    }

    pub fn callee(&self) -> &Callee {
        self.function.callee()
    }

    /// The function that `with_key()` has marked, if it is that.
    #[inline(always)]
    fn marked(&self) -> Option<&Callee> {
        Some(&self.function.as_curried()?.as_kind::<WithKey>()?.state().target)
    }

    /// The function without its mark.
    pub(super) fn target(&self) -> &Callee {
        self.marked().unwrap_or(self.callee())
    }

    pub fn takes_key(&self) -> bool {
        self.marked().is_some()
    }

    /// Whether PHP will refuse to call it with this many arguments.
    pub(super) fn requires_more_than(&self, count: usize) -> bool {
        self.callee().as_curried().is_none() && self.callee().shape().required > count
    }

    /// Whether the argument at this position, or the key that follows it, goes to a `#[SensitiveParameter]`.
    pub(super) fn is_sensitive_from(&self, position: usize) -> bool {
        (position..=position + usize::from(self.takes_key())).any(|at| self.callee().signature().is_sensitive_at(at))
    }

    /// For a description: the function, and the first value of its carry.
    pub fn parts_with_carry(&self, initial: &Value) -> [Part<'_>; 2] {
        let secrecy = Secrecy::of(self.callee().signature().is_sensitive_at(0));
        [Part::Callee(self.callee()), Part::Value(Shown::new(initial, secrecy))]
    }

    /// Whether it is the one that has just thrown.
    pub(super) fn take_failure(&self) -> bool {
        self.has_failed.take()
    }

    #[inline(always)]
    fn noting_failure(&self, result: Outcome) -> Outcome {
        result.inspect_err(|_| self.has_failed.set(true))
    }

    /// Its result for the item. The value may be moved into the call, so the entry must get a new one or be dropped.
    #[inline(always)]
    pub fn result_for(&self, entry: &mut impl Entry) -> Outcome {
        let Some(curried) = self.function.as_curried() else {
            let value = entry.take_value();
            return self.noting_failure(entry.call(&self.function, [value]));
        };
        if let Some(result) = curried.call_for_item(entry.value()) {
            return self.noting_failure(result);
        }
        self.noting_failure(match self.marked() {
            Some(function) => call_with_key(function, entry.take_value(), entry.key(), Purpose::Intermediate),
            None => self.callee().call_one(entry.take_value(), Purpose::Intermediate),
        })
    }

    /// The same with a carry as the first argument.
    #[inline(always)]
    pub fn result_after(&self, carry: Value, entry: &mut impl Entry) -> Outcome {
        let value = entry.take_value();
        self.noting_failure(match self.marked() {
            Some(function) => fold_with_key(function, carry, value, entry.key()),
            None => entry.call(&self.function, [carry, value]),
        })
    }

    /// Its result for the item, to test, sort or group by. The entry keeps its value. A curry that returns its next
    /// step is the missing-argument error here.
    #[inline(always)]
    pub fn verdict_on(&self, entry: &mut impl Entry) -> Outcome {
        let Some(curried) = self.function.as_curried() else {
            return self.noting_failure(entry.call(&self.function, [entry.value().clone()]));
        };
        self.noting_failure(match curried.call_for_item(entry.value()) {
            Some(result) => result,
            None if self.takes_key() => self.checked_verdict(entry.value().clone(), Some(entry.key())),
            None => self.checked_verdict(entry.value().clone(), None),
        })
    }

    /// Whether that result is truthy.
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
