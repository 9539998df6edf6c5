//! What a stage does with its items.

use super::entry::EntryMut;
use super::operation::Operation;
use crate::engine::{Array, Fields, Item, Outcome};

/// What becomes of an item.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Flow {
    /// It goes on to the next stage.
    Pass,
    /// It goes on, and the stage takes no more items.
    PassLast,
    /// It is dropped.
    Skip,
    /// It is dropped, and the stage takes no more items.
    Stop,
    /// The items that [`Stage::more`] gives go on in its place.
    Expand,
}

/// An operation that hands items on. Declare its struct with `stage!`.
pub trait Stage: Operation {
    /// Whether it replaces every key, as `chunk` does, so that later stages never see those of the source.
    const DROPS_KEYS: bool = false;
    /// A stage with a callback usually calls the source's `key()`, as a generator in its place would. With this set,
    /// the stages before this one do not, unless they use the key. Only `flat_map` promises that.
    const SPARES_SOURCE_KEYS: bool = false;
    /// Whether it gives all its items at the end, in another order.
    const REORDERS: bool = false;

    /// Its state during one iteration. Each iteration starts from the default, and several can run at once.
    type Progress: Fields + Default;

    /// Takes one item, and may change its key or its value.
    fn accept(&self, progress: &mut Self::Progress, entry: &mut impl EntryMut) -> Outcome<Flow>;

    /// The next item after [`Flow::Expand`] or [`Stage::finish`].
    fn more(&self, _: &mut Self::Progress) -> Outcome<Option<Item>> {
        Ok(None)
    }

    /// Called when the items run out, unless it has stopped. Returns true if [`Stage::more`] has items to give.
    fn finish(&self, _: &mut Self::Progress) -> Outcome<bool> {
        Ok(false)
    }

    /// Whether it takes no item at all, as `take(0)` does. The source is then not read.
    fn wants_nothing(&self) -> bool {
        false
    }

    /// The empty array that collects its results for an array of that many items.
    fn room_for_results(&self, _: usize) -> Array {
        Array::new()
    }
}
