//! The functions of one iterable, and the loops that run them.
//!
//! A *stage*, such as `map`, hands items on: it gives an array for an array, and a lazy result for a `Traversable`. An
//! *ending*, such as `reduce`, reads its items at once and gives one result. Each implements [`Operation`], which
//! declares it, and [`Stage`] or [`Ending`], which says what it does with one item. The rest is the same for all.

mod callback;
mod collector;
mod eager;
mod ending;
mod entry;
mod extreme;
mod failure;
mod inner;
pub mod keys;
mod kind;
mod lazy;
mod link;
mod nesting;
mod operation;
mod pass;
mod passing;
mod total;
mod with_key;

pub use callback::{Callback, Callbacks};
pub use ending::{Ending, Need};
pub use entry::{Entry, EntryMut};
pub use extreme::Extreme;
pub use inner::Inner;
pub use kind::{AsEnding, AsStage};
pub(crate) use kind::{declare, ending, stage};
pub use link::{Link, may_be_read_once};
pub use nesting::Nesting;
pub use operation::{Declared, Operation};
pub use passing::{Flow, Stage};
pub use total::Total;
pub use with_key::WithKey;
