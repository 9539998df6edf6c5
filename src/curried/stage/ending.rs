//! What an ending does with its items.

use super::entry::Entry;
use super::operation::Operation;
use crate::engine::{Outcome, Type};

/// Whether an ending takes another item.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Need {
    More,
    /// Its result is decided.
    Enough,
}

/// An operation that reads its items at once and gives one result. Declare its struct with `ending!`.
pub trait Ending: Operation {
    /// The return type that Reflection shows.
    const RETURNS: Type = Type::Undeclared;

    /// Its state for one iterable, or for one group of `group_by`. It starts from the default.
    type Progress: Default;

    /// Takes one item. It is not called again after [`Need::Enough`].
    fn accept(&self, progress: &mut Self::Progress, entry: &mut impl Entry) -> Outcome<Need>;

    /// Called once, when the items have run out or it has had enough.
    fn result(&self, progress: Self::Progress) -> Outcome;
}
