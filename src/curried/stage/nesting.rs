//! The general form of an ending, which may run other endings inside itself.

use super::ending::{Ending, Need};
use super::entry::Entry;
use super::operation::Operation;
use crate::engine::{Outcome, Type};

/// An ending such as `summary`. Every [`Ending`] is one too, with nothing inside, and the loops know only this trait.
///
/// A *run* is its work on one iterable or one group. All the runs of one call share their `Inner`.
pub trait Nesting: Operation {
    const RETURNS: Type;
    /// Whether an item can go on to any depth, so that the native stack must be checked.
    const IS_RECURSIVE: bool = true;

    type Inner<'a>;
    type Progress;

    fn inner(&self) -> Outcome<Self::Inner<'_>>;

    /// Starts a run, which may be decided before its first item.
    fn start(&self, inner: &mut Self::Inner<'_>) -> Outcome<(Self::Progress, Need)>;

    fn accept(&self, inner: &mut Self::Inner<'_>, run: &mut Self::Progress, entry: &mut impl Entry) -> Outcome<Need>;

    fn result(&self, inner: &mut Self::Inner<'_>, run: Self::Progress) -> Outcome;
}

impl<E: Ending> Nesting for E {
    const RETURNS: Type = <E as Ending>::RETURNS;
    const IS_RECURSIVE: bool = false;

    type Inner<'a> = ();
    type Progress = <E as Ending>::Progress;

    fn inner(&self) -> Outcome<()> {
        Ok(())
    }

    fn start(&self, _: &mut ()) -> Outcome<(Self::Progress, Need)> {
        Ok((Default::default(), Need::More))
    }

    #[inline(always)]
    fn accept(&self, _: &mut (), run: &mut Self::Progress, entry: &mut impl Entry) -> Outcome<Need> {
        Ending::accept(self, run, entry)
    }

    fn result(&self, _: &mut (), run: Self::Progress) -> Outcome {
        Ending::result(self, run)
    }
}
