//! What a stage says of itself.

use std::borrow::Cow;

use super::callback::Callback;
use crate::engine::*;

/// An item on its way through a stage, which may replace its key and its value.
pub struct Entry<'a> {
    pub key: EntryKey<'a>,
    /// An array's element is only lent, until somebody needs a copy.
    pub value: Cow<'a, Value>,
}

impl Entry<'_> {
    /// For a value that the callback has used up, and that so needs no release.
    #[inline(always)]
    pub fn replace_used_value(&mut self, value: Value) {
        debug_assert!(!matches!(&self.value, Cow::Owned(old) if old.is_counted()));
        std::mem::forget(std::mem::replace(&mut self.value, Cow::Owned(value)));
    }
}

pub enum EntryKey<'a> {
    Lent(Key<'a>),
    /// Over an array, it must be an integer or a string.
    Owned(Value),
}

impl EntryKey<'_> {
    #[inline(always)]
    pub fn into_value(self) -> Value {
        match self {
            Self::Lent(key) => key.into(),
            Self::Owned(key) => key,
        }
    }
}

/// What becomes of an entry.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Flow {
    /// It goes on.
    Pass,
    /// It goes on, and the stage wants no more.
    PassLast,
    Skip,
    /// It is dropped, and the stage wants no more.
    #[allow(dead_code, reason = "no stage has to see an item to know that it is one too many yet")]
    Stop,
    /// What `more` gives goes on in its place.
    Expand,
}

/// A *pass* is one walk through one iterable. A stage never changes, and several passes can be under way at once.
pub trait Stage: Builtin + State {
    /// What it keeps during a pass.
    type Progress: Fields + Default;

    /// Whether it gives its items keys of its own, so that a source need not be asked for any.
    const DROPS_KEYS: bool = false;

    fn accept(&self, progress: &mut Self::Progress, callback: &mut Callback, entry: &mut Entry) -> Outcome<Flow>;

    /// The next item after [`Flow::Expand`] or `finish`.
    fn more(&self, _: &mut Self::Progress) -> Outcome<Option<Item>> {
        Ok(None)
    }

    /// The items have run out before it had enough. Says whether `more` has any to give.
    fn finish(&self, _: &mut Self::Progress) -> Outcome<bool> {
        Ok(false)
    }

    /// Whether it has had enough before the first item.
    fn wants_nothing(&self) -> bool {
        false
    }

    /// The function that [`Callback`] calls.
    fn callback(&self) -> Option<&Callee> {
        None
    }

    /// How many items it is sure to give for this many.
    fn least_results(&self, _: usize) -> usize {
        0
    }

    /// What its description has between the brackets.
    fn parts(&self) -> impl IntoIterator<Item = Part<'_>> {
        self.callback().map(Part::Callee)
    }
}
