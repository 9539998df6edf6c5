//! The arguments of one call.

use std::borrow::Cow;

use crate::engine::values::{Array, Str, Value};

/// What becomes of a call's result. `#[\NoDiscard]` depends on it, and so does the error for a test that still waits.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// It goes, as it is, to the PHP code that made the call.
    Result,
    /// Something works with it first.
    Intermediate,
    /// It decides something, as a test's result does, or is on its way to that.
    Verdict,
    /// As `Result`, and it is remembered, so that it may come to be a verdict later.
    KeptResult,
    /// The same for `Intermediate`.
    Kept,
}

impl Purpose {
    /// For a call whose result is not handed on as it is.
    pub fn intermediate(self) -> Self {
        match self {
            Self::Result => Self::Intermediate,
            Self::KeptResult => Self::Kept,
            other => other,
        }
    }

    pub fn kept(self) -> Self {
        match self {
            Self::Result => Self::KeptResult,
            Self::Intermediate => Self::Kept,
            other => other,
        }
    }
}

/// Whoever gets them may take the values. An absent positional one was skipped.
pub struct Args<'a> {
    pub positional: &'a mut [Value],
    pub named: Option<&'a mut Array>,
    pub purpose: Purpose,
}

impl<'a> Args<'a> {
    pub fn positional(positional: &'a mut [Value], purpose: Purpose) -> Self {
        Self { positional, named: None, purpose }
    }

    /// The same, for a call whose result is not handed on as it is.
    pub fn intermediate(self) -> Self {
        Self { purpose: self.purpose.intermediate(), ..self }
    }

    /// The named arguments, in the order in which they were passed.
    pub fn names(&self) -> impl Iterator<Item = (&Str, Cow<'_, Value>)> {
        self.named.as_deref().into_iter().flat_map(Array::names)
    }

    /// Whether all are positional, and none is skipped, a reference or a placeholder.
    pub fn are_plain(&self) -> bool {
        self.named.is_none() && self.positional.iter().all(Value::is_plain)
    }
}
