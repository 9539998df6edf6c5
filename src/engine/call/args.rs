//! The arguments of one call.

use crate::engine::values::{Array, Loan, Str, Value};

/// What a call's result is used for. The warning of `#[\NoDiscard]` depends on it, and so does the error for a curry
/// that returns its next step where a test's answer is expected.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// It is returned to the PHP code that made the call.
    Result,
    /// Our own code uses it, as a pipe does between two stages.
    Intermediate,
    /// It is tested, or sorted, grouped or cached by, perhaps after further stages.
    Verdict,
    /// As `Result`, and it is cached, so a later call may use it as a verdict.
    KeptResult,
    /// The same for `Intermediate`.
    Kept,
}

impl Purpose {
    /// For an inner call, whose result our own code uses.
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

/// The receiver may move the values out. A positional one is absent if named arguments skipped it.
pub struct Args<'a> {
    pub positional: &'a mut [Value],
    pub named: Option<&'a mut Array>,
    pub purpose: Purpose,
}

impl<'a> Args<'a> {
    pub fn positional(positional: &'a mut [Value], purpose: Purpose) -> Self {
        Self { positional, named: None, purpose }
    }

    /// The same arguments for an inner call, whose result our own code uses.
    pub fn intermediate(self) -> Self {
        Self { purpose: self.purpose.intermediate(), ..self }
    }

    /// The named arguments, in the order in which they were passed.
    pub fn names(&self) -> impl Iterator<Item = (&Str, Loan<'_>)> {
        self.named.as_deref().into_iter().flat_map(Array::names)
    }

    /// Whether all are positional, and none is skipped, a reference or a placeholder.
    pub fn are_plain(&self) -> bool {
        self.named.is_none() && self.positional.iter().all(Value::is_plain)
    }
}
